% Prolog runs by replacing the first goal
% with the body of a clause. Step through
% it, and watch Goal and ChPSt. All clauses
% are candidates here, so you also see the
% heads that do not unify.

lunch(Dish) :-
    menu(Dish), meatless(Dish).

menu(stew).
menu(dal).

meatless(salad).
meatless(dal).

/** <examples>
?- lunch(Dish).
?- lunch(salad).
*/
