% A compound term is a record, and a
% pattern takes it apart. Nothing in it is
% called or worked out. The Unify view
% draws the pattern and the fact as trees.

gig(jazz, on(may, 3), at(20, 30)).
gig(folk, on(may, 9), at(18, 0)).
gig(soul, on(june, 3), at(20, 0)).

in_month(Gig, Month) :-
    gig(Gig, on(Month, _), _).

/** <examples>
?- gig(What, on(may, Day), _).
?- in_month(soul, Month).
?- gig(folk, When, _), When =.. Parts.
?- functor(Time, at, 2), arg(1, Time, 9).
*/
