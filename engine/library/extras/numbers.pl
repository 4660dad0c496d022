% Relations between numbers.

%! divmod(+Dividend, +Divisor, ?Quotient, ?Remainder)  Divides, rounding down.
divmod(Dividend, Divisor, Quotient, Remainder) :- Quotient is Dividend div Divisor, Remainder is Dividend mod Divisor.

%! succ_or_zero(+N, ?Before)  Before is N-1, or 0 if N is 0.
succ_or_zero(N, Before) :- ( N == 0 -> Before = 0 ; succ(Before, N) ).

%! nth_integer_root_and_remainder(+N, +Integer, ?Root, ?Remainder)  Root to the power N, plus Remainder, is Integer. Root is rounded towards 0.
nth_integer_root_and_remainder(N, Integer, Root, Remainder) :-
    must_be(positive_integer, N), must_be(integer, Integer),
    ( Integer < 0, N mod 2 =:= 0 -> throw(error(evaluation_error(undefined), _)) ; true ),
    Size is abs(Integer), High is 2 << (msb(Size + 1) // N), root_between(0, High, N, Size, Found),
    Root is sign(Integer) * Found, Remainder is Integer - Root ^ N.

root_between(Low, High, N, Size, Root) :-
    Middle is (Low + High) // 2,
    (   Middle =:= Low -> Root = Low
    ;   Middle ^ N =< Size -> root_between(Middle, High, N, Size, Root)
    ;   root_between(Low, Middle, N, Size, Root)
    ).

%! gen_int(?N)  N is 0, 1, -1, 2, -2 and so on.
gen_int(N) :- ( nonvar(N) -> must_be(integer, N) ; gen_nat(Size), ( N = Size ; Size > 0, N is -Size ) ).

%! rational(?Term)  Term is an integer. There are no other rational numbers here.
rational(Term) :- integer(Term).
