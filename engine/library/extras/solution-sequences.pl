% Choosing among the solutions of a goal, and ordering them.

%! limit(+Count, :Goal)  The first Count solutions of Goal.
limit(Count, Goal) :-
    (   ( Count == inf ; Count == infinite )
    ->  call(Goal)
    ;   must_be(integer, Count), Count > 0, call_nth(Goal, N), ( N =:= Count -> ! ; true )
    ).

%! offset(+Count, :Goal)  The solutions of Goal after the first Count.
offset(Count, Goal) :- must_be(nonneg, Count), call_nth(Goal, N), N > Count.

%! call_nth(:Goal, ?N)  Proves Goal for the Nth time.
call_nth(Goal, N) :-
    cell_new(0, Cell),
    (   var(N)
    ->  call(Goal), cell_count(Cell, N)
    ;   must_be(nonneg, N), N > 0, call(Goal), cell_count(Cell, N), !
    ).

%! distinct(:Goal)  The solutions of Goal, without repeats.
distinct(Goal) :- distinct(Goal, Goal).

%! distinct(?Witness, :Goal)  The solutions of Goal that give Witness a new value.
distinct(Witness, Goal) :- cell_new([], Seen), call(Goal), cell_first_sight(Seen, Witness).

%! order_by(+Orders, :Goal)  The solutions of Goal, sorted by a list of asc(Term) and desc(Term).
order_by(Orders, Goal) :-
    must_be(list, Orders), term_variables(Goal, Variables), Row =.. [row, Variables|Orders],
    findall(Row, Goal, Rows), rows_ordered(Orders, 2, Rows, Sorted), member(Row, Sorted).

% Sorting is stable, so the most important key comes last.
rows_ordered([], _, Rows, Rows).
rows_ordered([Order|Orders], Place, Rows, Sorted) :-
    must_be(nonvar, Order),
    ( Order = asc(_) -> Direction = (@=<) ; Order = desc(_) -> Direction = (@>=) ; domain_error(order_specifier, Order) ),
    Next is Place + 1, rows_ordered(Orders, Next, Rows, Partly), sort(Place, Direction, Partly, Sorted).

%! group_by(?Key, ?Template, :Goal, ?Bag)  Bag has Template for the solutions of Goal with each value of Key.
group_by(Key, Template, Goal, Bag) :-
    findall(Key-Template, Goal, Pairs), bagof(T, member(Key-T, Pairs), Bag).

%! findnsols(+Count, ?Template, :Goal, ?List)  Like findall/3, but gives Count solutions at a time.
findnsols(Count, Template, Goal, List) :- findnsols(Count, Template, Goal, List, []).

%! findnsols(+Count, ?Template, :Goal, ?List, ?Tail)  Like findnsols/4, but List ends in Tail.
findnsols(Count, Template, Goal, List, Tail) :-
    must_be(nonneg, Count), copy_term(Template-Goal, Item-Own), cell_new([], Batch), cell_new(0, Total),
    (   Count > 0, call(Own), cell_push(Batch, Item), cell_count(Total, N), N mod Count =:= 0, cell_take(Batch, Items)
    ;   cell_take(Batch, Items), ( Items == [] -> arg(1, Total, 0) ; true )
    ),
    append(Items, Tail, List).

%! foreach(:Generator, :Goal)  Proves Goal for each solution of Generator. Unlike forall/2, it keeps the bindings.
foreach(Generator, Goal) :- instances_for_each(Generator, Goal, Goals), goals_in_turn(Goals).

% The instances share those variables of Term that Generator does not have.
instances_for_each(Generator, Term, Instances) :-
    term_variables(Generator, Own), term_variables(Own-Term, All), append(Own, Shared, All),
    findall(Shared-Term, Generator, Copies), copies_sharing(Copies, Shared, Instances).

copies_sharing([], _, []).
copies_sharing([Shared-Term|Copies], Shared, [Term|Terms]) :- copies_sharing(Copies, Shared, Terms).

goals_in_turn([]).
goals_in_turn([Goal|Goals]) :- call(Goal), goals_in_turn(Goals).

%! aggregate(+Summary, ?Key, :Goal, ?Result)  Like aggregate/3, but solutions with the same Key and Summary count once.
aggregate(Summary, Key, Goal, Result) :-
    setof(Key-Summary, Goal, Distinct), aggregate_all(Summary, member(_-Summary, Distinct), Result).
