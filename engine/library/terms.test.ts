import { describe } from "vitest";
import { queries } from "../testing.ts";

describe("type tests and order", () =>
  queries(String.raw`
    atom([]), atomic(1.5), compound([a]), callable(go), var(_), \+ atom("a")  ==> yes
    is_list([a|_])                                  ==> no
    msort([f(a), b, 1, 2.0, X, b], L)               ==> L=[X,2.0,1,b,b,f(a)]
    sort([c, a, c], L)                              ==> L=[a,c]
    keysort([2-x, 1-z, 2-a], L)                     ==> L=[1-z,2-x,2-a]
    sort(2, @>=, [p(a,1), p(b,3), p(c,3)], L)       ==> L=[p(b,3),p(c,3),p(a,1)]
    compare(O, g(a), f(a,b))                        ==> O=<
    sort([a|_], L)                                  ==> instantiation_error
  `));

describe("taking terms apart", () =>
  queries(String.raw`
    functor(T, point, 2), functor(T, N, A)          ==> T=point(_A,_B) N=point A=2
    functor(T, 1.5, 1)                              ==> type_error(atom,1.5)
    arg(2, point(3,4), A)                           ==> A=4
    point(3,4) =.. L, T =.. [line|L]                ==> L=[point,3,4] T=line(point,3,4)
    copy_term(f(X,Y,X), C)                          ==> C=f(_A,_B,_A)
    term_variables(f(X,g(Y,X)), Vs)                 ==> Vs=[X,Y]
    T = f(_,_), numbervars(T, 0, N)                 ==> T=f(A,B) N=2
    write('a b'+X), writeq('a b'+Y+X)               ==> yes > a b+_A'a b'+_B+_A
  `));
