% Proving a goal within a limit. The machine has no such limits, so the program's clauses are interpreted here, and each
% call is checked. A built-in or library predicate counts as one call, whatever it does inside.

%! call_with_depth_limit(:Goal, +Limit, ?Result)  Proves Goal no deeper than Limit. Result is the depth reached, or depth_limit_exceeded if only that made it fail.
call_with_depth_limit(Goal, Limit, Result) :-
    must_be(integer, Limit), cell_new(0, Deepest),
    (   limited_body(Goal, 1, depth(Limit, Deepest)), arg(1, Deepest, Depth), Reached is max(1, min(Depth, Limit)), Result = Reached
    ;   arg(1, Deepest, Depth), Depth > Limit, Result = depth_limit_exceeded
    ).

%! call_with_inference_limit(:Goal, +Limit, ?Result)  Result is inference_limit_exceeded if a solution takes more than Limit calls, or else ! for the last solution and true for others.
call_with_inference_limit(Goal, Limit, Result) :-
    must_be(nonneg, Limit), cell_new(0, Calls),
    catch(limited_solution(Goal, inferences(Limit, Calls), Outcome), inference_limit_exceeded, Outcome = inference_limit_exceeded),
    cell_set(Calls, 0), Result = Outcome.

limited_solution(Goal, Limit, Outcome) :-
    choice_height(Before), limited_body(Goal, 1, Limit), choice_height(After), ( After > Before -> Outcome = true ; Outcome = ! ).

%! call_with_time_limit(+Seconds, :Goal)  Proves Goal once, or throws time_limit_exceeded. Goal runs many times more slowly than usual.
call_with_time_limit(Seconds, Goal) :- get_time(Now), End is Now + Seconds, limited_body(Goal, 1, time(End)), !.

%! time_out(:Goal, +Milliseconds, ?Result)  Like call_with_time_limit/2, with all solutions. Result is success or time_out.
time_out(Goal, Milliseconds, Result) :-
    get_time(Now), End is Now + Milliseconds / 1000,
    catch(( limited_body(Goal, 1, time(End)), Outcome = success ), time_limit_exceeded, Outcome = time_out), Result = Outcome.

within_limit(depth(Limit, Deepest), Depth) :-
    arg(1, Deepest, SoFar), ( Depth > SoFar -> cell_set(Deepest, Depth) ; true ), Depth =< Limit.
within_limit(inferences(Limit, Calls), _) :- cell_count(Calls, N), ( N > Limit -> throw(inference_limit_exceeded) ; true ).
within_limit(time(End), _) :- get_time(Now), ( Now > End -> throw(time_limit_exceeded) ; true ).

% The conjunction makes the goal the library's own, so that it can call these helpers.
limited_body(Given, Depth, Limit) :-
    strip_module(Given, Module, Body), must_be(callable, Body), limited_form(Body, Module, Depth, Limit, Goal), call(( true, Goal )).

limited_form(Body, Module, Depth, Limit, Goal) :-
    (   ( var(Body) ; Body = ':'(_, _) )
    ->  Goal = limited_body(':'(Module, Body), Depth, Limit)
    ;   ( Body == ! ; Body == true )
    ->  Goal = Body
    ;   limited_parts(Body, Goal, Parts)
    ->  limited_forms(Parts, Module, Depth, Limit)
    ;   Goal = limited_call(Body, Module, Depth, Limit)
    ).

limited_forms([], _, _, _).
limited_forms([Part-Goal|Parts], Module, Depth, Limit) :-
    limited_form(Part, Module, Depth, Limit, Goal), limited_forms(Parts, Module, Depth, Limit).

limited_parts((A, B), (C, D), [A-C, B-D]).
limited_parts((A ; B), (C ; D), [A-C, B-D]).
limited_parts((A -> B), (C -> D), [A-C, B-D]).
limited_parts((A *-> B), (C *-> D), [A-C, B-D]).
limited_parts(\+ A, \+ B, [A-B]).
limited_parts(not(A), \+ B, [A-B]).
limited_parts(once(A), once(B), [A-B]).
limited_parts(forall(A, B), forall(C, D), [A-C, B-D]).
limited_parts(findall(X, A, Xs), findall(X, B, Xs), [A-B]).
limited_parts(catch(A, Ball, B), catch(C, Ball, D), [A-C, B-D]).

% The clauses become the branches of one disjunction, in which a cut does what it would do in them.
limited_call(Goal, Module, Depth, Limit) :-
    within_limit(Limit, Depth),
    (   Goal =.. [call, Given|More]
    ->  strip_module(':'(Module, Given), Home, Closure), must_be(callable, Closure),
        Closure =.. Front, append(Front, More, Parts), Whole =.. Parts, limited_body(':'(Home, Whole), Depth, Limit)
    ;   program_clauses(Module, Goal, Call, Clauses)
    ->  Deeper is Depth + 1, limited_branches(Clauses, Call, Deeper, Limit, Branches), call(( true, Branches ))
    ;   Qualified = ':'(Module, Goal), call(Qualified)
    ).

limited_branches([clause(Head, Module, Body)|Clauses], Goal, Depth, Limit, Branches) :-
    limited_form(Body, Module, Depth, Limit, Own),
    (   Clauses == []
    ->  Branches = ( Goal = Head, Own )
    ;   Branches = ( Goal = Head, Own ; Others ), limited_branches(Clauses, Goal, Depth, Limit, Others)
    ).
