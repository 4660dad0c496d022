% Conditions that give true or false as an argument, so that they stay sound when their arguments are unbound.

%! if_(:Condition, :Then, :Else)  Calls Condition with one more argument, and proves Then where that is true and Else where it is false.
if_(Condition, Then, Else) :- reified_truth(Condition, Truth), must_be(boolean, Truth), ( Truth == true -> call(Then) ; call(Else) ).

reified_truth(Given, Truth) :-
    strip_module(Given, Module, Condition), must_be(callable, Condition),
    (   Condition = (A, B)
    ->  reified_truth(':'(Module, A), First), ( First == true -> reified_truth(':'(Module, B), Truth) ; Truth = First )
    ;   Condition = (A ; B)
    ->  reified_truth(':'(Module, A), First), ( First == false -> reified_truth(':'(Module, B), Truth) ; Truth = First )
    ;   call(Given, Truth)
    ).

%! =(?A, ?B, ?Truth)  Truth is true where A and B are equal, and false where they differ.
=(A, B, Truth) :- ( A == B -> Truth = true ; A \= B -> Truth = false ; Truth = true, A = B ; Truth = false, dif(A, B) ).

%! dif(?A, ?B, ?Truth)  The opposite of =/3.
dif(A, B, Truth) :- =(A, B, Same), ( Same == true -> Truth = false ; Truth = true ).

%! memberd_t(?Element, ?List, ?Truth)  Truth says whether Element is in List.
memberd_t(_, [], false).
memberd_t(X, [Y|Ys], Truth) :- =(X, Y, Same), ( Same == true -> Truth = true ; memberd_t(X, Ys, Truth) ).

%! tfilter(:Condition, ?List, ?Kept)  Like include/3, for a reified Condition.
tfilter(Condition, List, Kept) :- tpartition(Condition, List, Kept, _).

%! tpartition(:Condition, ?List, ?Passed, ?Failed)  Like partition/4, for a reified Condition.
tpartition(_, [], [], []).
tpartition(Condition, [X|Xs], Passed, Failed) :-
    call(Condition, X, Truth), must_be(boolean, Truth),
    ( Truth == true -> Passed = [X|Ps], Failed = Fs ; Passed = Ps, Failed = [X|Fs] ), tpartition(Condition, Xs, Ps, Fs).

%! tmember(:Condition, ?List)  The reified Condition is true for an element of List.
tmember(Condition, [X|Xs]) :- call(Condition, X, Truth), must_be(boolean, Truth), ( Truth == true -> true ; tmember(Condition, Xs) ).
