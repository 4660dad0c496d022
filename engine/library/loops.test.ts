import { describe } from "vitest";
import { queries } from "../testing.ts";

describe("do-loops", () => {
  queries(String.raw`
    (foreach(_X, [1,2]), foreach(_Y, L) do _Y is _X*10)  ==>  L=[10,20]
    (for(_I, 5, 1, -2), foreach(_I, L) do true)  ==>  L=[5,3,1]
    (foreach(_, [a,b]), count(_, 1, N) do true)  ==>  N=2
    (foreacharg(_A, f(x,y), _I), fromto([], _In, [_I-_A|_In], L) do true)  ==>  L=[2-y,1-x]
    K = 3, (foreach(_X, [1]), foreach(_Y, L), param(K) do _Y is _X+K)  ==>  K=3 L=[4]
    (foreach(_X, [1,2]) do _Local = _X)  ==>  yes
    (foreach(_, [a]), foreach(_, []) do true)  ==>  no
    (each(_) do true)  ==>  domain_error(iterator,each(_A))
  `);
});

describe("lambdas", () => {
  queries(String.raw`
    foldl([_X,_A,_B]>>(_B is _A+_X), [1,2,3], 0, S)  ==>  S=6
    maplist(Y/[_X]>>(Y = _X), [1,2])  ==>  no
  `);
});
