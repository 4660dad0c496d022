% SICStus's queues, here as queue(Front, ReversedBack).

%! empty_queue(?Queue)  Queue is empty.
empty_queue(queue([], [])).

%! is_queue(?Term)  Term is a queue.
is_queue(Term) :- nonvar(Term), Term = queue(Front, Back), is_list(Front), is_list(Back).

%! singleton_queue(?Element, ?Queue)  Queue has only Element.
singleton_queue(X, Queue) :- list_queue([X], Queue).

%! list_queue(?List, ?Queue)  Queue has the elements of List.
list_queue(List, Queue) :-
    ( var(Queue) -> Queue = queue(List, []) ; Queue = queue(Front, Back), reverse(Back, Rest), append(Front, Rest, List) ).

%! queue_list(?Queue, ?List)  Queue has the elements of List.
queue_list(Queue, List) :- list_queue(List, Queue).

%! queue_cons(?Head, ?Tail, ?Queue)  Queue is Head followed by the queue Tail.
queue_cons(Head, Tail, Queue) :-
    (   var(Queue) -> Tail = queue(Front, Back), Queue = queue([Head|Front], Back)
    ;   Queue = queue([X|Front], Back) -> Head = X, Tail = queue(Front, Back)
    ;   list_queue([Head|Front], Queue), Tail = queue(Front, [])
    ).

%! queue_last(?Front, ?Last, ?Queue)  Queue is the queue Front followed by Last.
queue_last(Front, Last, Queue) :-
    (   var(Queue) -> Front = queue(Xs, Ys), Queue = queue(Xs, [Last|Ys])
    ;   list_queue(List, Queue), append(Xs, [Last], List), !, list_queue(Xs, Front)
    ).

%! queue_last(?Last, +Queue)  Last is the last element of Queue.
queue_last(Last, Queue) :- list_queue(List, Queue), last(List, Last).

%! queue_head(+Queue, ?Head)  Head is the first element of Queue.
queue_head(Queue, Head) :- queue_cons(Head, _, Queue).

%! queue_tail(+Queue, ?Tail)  Tail is Queue without its first element.
queue_tail(Queue, Tail) :- queue_cons(_, Tail, Queue).

%! queue_append(+Queue, +List, ?Longer)  Longer is Queue followed by the elements of List.
queue_append(queue(Front, Back), List, queue(Front, Longer)) :- reverse(List, Reversed), append(Reversed, Back, Longer).

%! append_queue(+List, +Queue, ?Longer)  Longer is the elements of List followed by Queue.
append_queue(List, queue(Front, Back), queue(Longer, Back)) :- append(List, Front, Longer).

%! queue_length(+Queue, ?Length)  Queue has Length elements.
queue_length(Queue, Length) :- list_queue(List, Queue), length(List, Length).

%! queue_member(?Element, +Queue)  Element is in Queue.
queue_member(X, Queue) :- list_queue(List, Queue), member(X, List).

%! queue_memberchk(?Element, +Queue)  Like queue_member/2, with one solution at most.
queue_memberchk(X, Queue) :- queue_member(X, Queue), !.
