% A rule that uses itself can follow a
% chain of any length. Each level of the
% tree goes one river further. The Proof
% view keeps only the calls that an answer
% rests on.

% feeds(River, Into)
feeds(salzach, inn).
feeds(inn, danube).
feeds(isar, danube).

reaches(A, B) :- feeds(A, B).
reaches(A, C) :-
    feeds(A, B),
    reaches(B, C).

/** <examples>
?- reaches(salzach, River).
?- reaches(River, danube).
?- reaches(isar, inn).
*/
