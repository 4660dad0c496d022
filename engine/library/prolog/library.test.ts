import { describe } from "vitest";
import { queries } from "../../testing.ts";

describe("lists", () =>
  queries(String.raw`
    append(A, B, [x])                     ==> A=[] B=[x] | A=[x] B=[]
    length([a|T], 3)                      ==> T=[_A,_B]
    length(L, N), N >= 1, !               ==> L=[_A] N=1
    length(_, 2000000000)                 ==> resource_error(memory)
    reverse(L, [1,2,3])                   ==> L=[3,2,1]
    nth1(I, [a,b,a], a)                   ==> I=1 | I=3
    nth0(1, [a,b,c], X, Rest)             ==> X=b Rest=[a,c]
    select(X, [a,b], R)                   ==> X=a R=[b] | X=b R=[a]
    permutation(L, [1,2])                 ==> L=[1,2] | L=[2,1]
    flatten([a,[[b],V],[]], L)            ==> L=[a,b,V]
    numlist(1, 4, _L), sum_list(_L, S), last(_L, X), max_list(_L, X)  ==> S=10 X=4
    union([a,b], [b,c], U), subtract(U, [b], S), delete(S, a, D)      ==> U=[a,b,c] S=[a,c] D=[c]
    member_from([], a, X)                 ==> existence_error(procedure,member_from/3)
  `));

describe("apply", () =>
  queries(String.raw`
    maplist(succ, [1,2], L)               ==> L=[2,3]
    foldl(plus, [1,2,3], 0, S)            ==> S=6
    partition(atom, [a,1,b], As, Ns)      ==> As=[a,b] Ns=[1]
    forall(member(X, [1,2]), X > 0)       ==> yes
  `));
