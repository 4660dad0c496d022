%! create_mutable(+Value, -Mutable)  Mutable is a new term that holds Value.
create_mutable(Value, Mutable) :- functor(Made, '$mutable', 1), arg(1, Made, Value), Mutable = Made.

%! get_mutable(?Value, +Mutable)  Mutable holds Value now.
get_mutable(Value, Mutable) :- arg(1, Mutable, Value).

%! update_mutable(+Value, +Mutable)  Mutable holds Value from now on, until backtracking undoes it.
update_mutable(Value, Mutable) :- setarg(1, Mutable, Value).

%! setup_call_cleanup(:Setup, :Goal, :Cleanup)  Proves Setup once and then Goal. Runs Cleanup when Goal has no more solutions, fails, raises an error or is cut.
setup_call_cleanup(Setup, Goal, Cleanup) :- once(Setup), call_cleanup(Goal, Cleanup).

%! call_cleanup(:Goal, :Cleanup)  Like setup_call_cleanup/3, with nothing to set up.
call_cleanup(Goal, Cleanup) :- strip_module(Cleanup, _, Plain), must_be(callable, Plain), cleaned_up(Goal, Cleanup).

cleaned_up(Goal, Cleanup) :-
    choice_height(Before), catch(Goal, Ball, true), choice_height(After),
    (   nonvar(Ball)
    ->  !, ( catch(Cleanup, _, true) -> true ; true ), throw(Ball)
    ;   After =:= Before
    ->  !, ignore(Cleanup)
    ;   on_cut(Before, ignore(Cleanup))
    ).
cleaned_up(_, Cleanup) :- ignore(Cleanup), fail.

%! setup_call_catcher_cleanup(:Setup, :Goal, ?Catcher, :Cleanup)  Like setup_call_cleanup/3, if Catcher unifies with how Goal ended: exit, fail, exception(Ball) or !.
setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup) :- once(Setup), cleaned_up_for(Goal, Catcher, Cleanup).

cleaned_up_for(Goal, Catcher, Cleanup) :-
    choice_height(Before), catch(Goal, Ball, true), choice_height(After),
    (   nonvar(Ball)
    ->  !, ( Catcher = exception(Ball), catch(Cleanup, _, true) -> true ; true ), throw(Ball)
    ;   After =:= Before
    ->  !, ( Catcher = exit -> ignore(Cleanup) ; true )
    ;   on_cut(Before, ignore(( Catcher = !, Cleanup )))
    ).
cleaned_up_for(_, fail, Cleanup) :- ignore(Cleanup), fail.
