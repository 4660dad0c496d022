% The parts of CLP(FD) that call the program's goals, or that are made of other constraints.

%! minimize(:Goal, ?X)  Gives the solution of Goal, which must give X a value, in which X is least.
minimize(Goal, X) :- fd_optimum(given(Goal), X, '#<', none).

%! maximize(:Goal, ?X)  Like minimize/2, for the greatest X.
maximize(Goal, X) :- fd_optimum(given(Goal), X, '#>', none).

fd_optimum(Goal, X, Better, Best) :-
    (   findall(Plain, ( fd_better(Best, Better, X), fd_once(Goal), fd_known(X), copy_term_nat(X-Goal, Plain) ), [Found])
    ->  fd_optimum(Goal, X, Better, Found)
    ;   Best = X-Goal
    ).

fd_once(given(Goal)) :- call(Goal), !.
fd_once(labeled(Options, Module, Xs)) :- fd_labeled(Options, Module, Xs), !.

fd_better(none, _, _).
fd_better(Value-_, Better, X) :- ( Better == '#<' -> '#<'(X, Value) ; '#>'(X, Value) ).

% A goal that is passed to must_be/2 or exclude/3 would be shown as if the program had called it.
fd_known(X) :- ( integer(X) -> true ; must_be(integer, X) ).

fd_others([], _, []).
fd_others([Y|Ys], X, Others) :- ( Y == X -> Others = Ys ; Others = [Y|More], fd_others(Ys, X, More) ).

%! fd_statistics  Does nothing. The Cost view has the counts.
fd_statistics.

%! empty_fdset(?Set)  Set is the empty FD set.
empty_fdset([]).

%! fdset_member(?X, +Set)  X is a value of Set.
fdset_member(X, Set) :- in_set(X, Set), indomain(X).

%! first_bound(+State, -Next)  For the first branch of a value(Goal) of labeling/2. Next is State.
first_bound(State, State).

%! later_bound(+State, -Next)  Like first_bound/2, for a later branch. It fails beyond the limit of discrepancy(N).
later_bound(choices(Made, Left), choices(Made, Fewer)) :- ( Left == any -> Fewer = any ; Left > 0, Fewer is Left - 1 ).

% For the options that call the program, count the choices, or are random.
special_labeling(Given, Xs) :-
    strip_module(Given, Module, Options),
    (   member(Option, Options), Option =.. [Name, Cost], memberchk(Name-Better, [minimize-'#<', maximize-'#>', min-'#<', max-'#>'])
    ->  '#='(Value, Cost), fd_optimum(labeled(Options, Module, Xs), Value, Better, none)
    ;   fd_labeled(Options, Module, Xs)
    ),
    ( memberchk(time_out(_, Flag), Options) -> ( var(Better) -> Flag = success ; Flag = optimality ) ; true ).

fd_labeled(Options, Module, Xs) :-
    ( memberchk(discrepancy(Limit), Options) -> true ; Limit = any ),
    fd_labeled(Xs, Options, Module, choices(0, Limit), Made),
    ( memberchk(assumptions(Count), Options) -> Count = Made ; true ).

fd_labeled(Xs, Options, Module, choices(SoFar, Limit), Made) :-
    term_variables(Xs, Open),
    (   Open == []
    ->  Made = SoFar
    ;   fd_selected(Open, Options, Module, X, Others), More is SoFar + 1,
        fd_branch(X, Others, Options, Module, choices(More, Limit), Next),
        ( memberchk(variable(_), Options) -> Left = [X|Others] ; Left = Open ),
        fd_labeled(Left, Options, Module, Next, Made)
    ).

fd_selected(Open, Options, Module, X, Others) :-
    (   memberchk(variable(Choose), Options) -> once(call(Module:Choose, Open, X, Others))
    ;   memberchk(random_variable(_), Options) -> random_select(X, Open, Others)
    ;   fd_next_variable(Options, Open, X), fd_others(Open, X, Others)
    ).

fd_branch(X, Others, Options, Module, State, Next) :-
    (   memberchk(value(Narrow), Options)
    ->  call(Module:Narrow, X, Others, State, Next)
    ;   fd_branches(Options, X, [First|Later]),
        ( call(( true, First )), Next = State ; later_bound(State, Next), member(Branch, Later), call(( true, Branch )) )
    ).

%! automaton(+Xs, +Nodes, +Arcs)  Xs leads from a source(Node) to a sink(Node) by arcs arc(From, Label, To).
automaton(Xs, Nodes, Arcs) :- automaton(Xs, _, Xs, Nodes, Arcs, [], [], []).

%! automaton(?Sequence, ?Template, +Xs, +Nodes, +Arcs, +Counters, +Initial, ?Final)  Like automaton/3. An arc may have a list of new values for Counters, which may use the Template of each element of Sequence.
automaton(Sequence, Template, Xs, Nodes, Arcs, Counters, Initial, Final) :-
    must_be(list, Xs), must_be(list, Nodes), must_be(list, Arcs),
    findall(Node, ( member(Arc, Arcs), ( arg(1, Arc, Node) ; arg(3, Arc, Node) ) ; member(Mark, Nodes), arg(1, Mark, Node) ), All),
    sort(All, Names),
    findall([From, Label, To, N], ( nth1(N, Arcs, Arc), Arc =.. [arc, A, Label, B|_], nth1(From, Names, A), nth1(To, Names, B) ), Rows),
    fd_marked(source, Nodes, Names, First), fd_marked(sink, Nodes, Names, Last),
    ( var(Sequence) -> Sequence = Xs ; true ), same_length(Counters, Final),
    fd_run(Xs, Sequence, First, Last, Initial, Final, rules(Rows, Template, Counters, Arcs)).

%! automaton(?Sequence, ?Template, +Xs, +Nodes, +Arcs, +Counters, +Initial, ?Final, +Options)  Like automaton/8. The options are passed over.
automaton(Sequence, Template, Xs, Nodes, Arcs, Counters, Initial, Final, _) :-
    automaton(Sequence, Template, Xs, Nodes, Arcs, Counters, Initial, Final).

fd_marked(Kind, Nodes, Names, State) :-
    findall([N], ( member(Mark, Nodes), Mark =.. [Kind, Node], nth1(N, Names, Node) ), Rows), tuples_in([[State]], Rows).

fd_run([], _, State, State, Values, Values, _).
fd_run([X|Xs], [Element|Elements], State, Last, Values, Final, Rules) :-
    Rules = rules(Rows, Template, Counters, Arcs),
    tuples_in([[State, X, Next, Taken]], Rows),
    (   Counters == []
    ->  Updated = []
    ;   copy_term_nat(Template-Counters-Arcs, Element-Values-Own),
        findall(_, member(_, Counters), Updated), fd_updates(Own, Values, Choices),
        transpose(Choices, Columns), fd_elements(Columns, Taken, Updated)
    ),
    fd_run(Xs, Elements, Next, Last, Updated, Final, Rules).

% For each arc, the values that the counters have after it.
fd_updates([], _, []).
fd_updates([Arc|Arcs], Values, [After|More]) :-
    ( Arc = arc(_, _, _, Update) -> fd_update(Update, Values, After) ; After = Values ), fd_updates(Arcs, Values, More).

fd_update(Update, Values, After) :-
    (   is_list(Update)
    ->  fd_equal(After, Update)
    ;   ( Update = ( If -> Then ; Else ) -> fd_update(Else, Values, Otherwise) ; Update = ( If -> Then ), Otherwise = Values ),
        fd_equal(Chosen, Then), '#<==>'(Holds, If), '#='(Index, Holds + 1),
        transpose([Otherwise, Chosen], Columns), fd_elements(Columns, Index, After)
    ).

fd_equal([], []).
fd_equal([X|Xs], [Expression|More]) :- '#='(X, Expression), fd_equal(Xs, More).

fd_elements([], _, []).
fd_elements([Column|Columns], Index, [X|Xs]) :- element(Index, Column, X), fd_elements(Columns, Index, Xs).
