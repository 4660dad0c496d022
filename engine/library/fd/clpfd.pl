% The parts of CLP(FD) that call the program's goals, or that are made of other constraints.

%! minimize(:Goal, ?X)  Gives the solution of Goal, which must give X a value, in which X is least.
minimize(Goal, X) :- fd_optimum(given(Goal), X, '#<', none).

%! maximize(:Goal, ?X)  Like minimize/2, for the greatest X.
maximize(Goal, X) :- fd_optimum(given(Goal), X, '#>', none).

%! minimize(:Goal, ?X, +Options)  Like minimize/2. The options are passed over.
minimize(Goal, X, _) :- fd_optimum(given(Goal), X, '#<', none).

%! maximize(:Goal, ?X, +Options)  Like maximize/2. The options are passed over.
maximize(Goal, X, _) :- fd_optimum(given(Goal), X, '#>', none).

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

%! is_fdset(?Set)  Set is an FD set.
is_fdset(Set) :- ground(Set), catch(fdset_union(Set, [], Set), error(_, _), fail).

%! fdset_parts(?Set, ?Low, ?High, ?Rest)  Low..High is the first run of Set, and Rest has the others.
fdset_parts([[Low|High]|Rest], Low, High, Rest).

%! fdset_interval(?Set, ?Low, ?High)  Set is Low..High, which is not empty.
fdset_interval([[Low|High]], Low, High) :- fdset_size([[Low|High]], Size), Size \== 0.

%! empty_interval(+Low, +High)  Low..High has no value.
empty_interval(Low, High) :- fdset_size([[Low|High]], 0).

%! fdset_singleton(?Set, ?X)  X is the only value of Set.
fdset_singleton([[X|X]], X).

%! fdset_add_element(+Set, +X, ?More)  More has the values of Set, and X.
fdset_add_element(Set, X, More) :- fdset_union(Set, [[X|X]], More).

%! fdset_del_element(+Set, +X, ?Fewer)  Fewer has the values of Set but X.
fdset_del_element(Set, X, Fewer) :- fdset_subtract(Set, [[X|X]], Fewer).

%! fdset_union(+Sets, ?Set)  Set has the values of all Sets.
fdset_union(Sets, Set) :- foldl(fdset_union, Sets, [], Set).

%! fdset_intersection(+Sets, ?Set)  Set has the values that are in each of Sets.
fdset_intersection(Sets, Set) :- foldl(fdset_intersection, Sets, [[inf|sup]], Set).

%! fdset_disjoint(+A, +B)  They have no value in common.
fdset_disjoint(A, B) :- fdset_intersection(A, B, []).

%! fdset_intersect(+A, +B)  They have a value in common.
fdset_intersect(A, B) :- fdset_intersection(A, B, [_|_]).

%! fdset_subset(+A, +B)  Each value of A is in B.
fdset_subset(A, B) :- fdset_subtract(A, B, []).

%! fdset_eq(+A, +B)  They have the same values.
fdset_eq(A, B) :- fdset_subset(A, B), fdset_subset(B, A).

%! fd_closure(+Xs, ?All)  All has the variables of Xs, and all that waiting constraints tie to them.
fd_closure(Xs, All) :-
    term_variables(Xs, Known), maplist(fd_neighbors, Known, Lists), term_variables(Known-Lists, More),
    ( More == Known -> All = Known ; fd_closure(More, All) ).

%! fd_batch(+Constraints)  Posts each of them.
fd_batch(Constraints) :- maplist(call, Constraints).

%! all_different_except_0(+Xs)  No two of Xs are equal, unless they are 0.
all_different_except_0([]).
all_different_except_0([X|Xs]) :- fd_spared(Xs, X), all_different_except_0(Xs).

fd_spared([], _).
fd_spared([Y|Ys], X) :- '#\\/'('#='(X, 0), '#\\='(X, Y)), fd_spared(Ys, X).

%! sorting(+Xs, ?Places, ?Sorted)  Sorted has Xs in ascending order, each at its one of Places.
sorting(Xs, Places, Sorted) :-
    same_length(Xs, Places), same_length(Xs, Sorted), length(Xs, N), domain(Places, 1, N), all_distinct(Places),
    chain(Sorted, '#=<'), fd_placed(Xs, Places, Sorted),
    ( Sorted = [Least|_] -> minimum(Least, Xs), last(Sorted, Most), maximum(Most, Xs) ; true ).

fd_placed([], [], _).
fd_placed([X|Xs], [Place|Places], Sorted) :- element(Place, Sorted, X), fd_placed(Xs, Places, Sorted).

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
