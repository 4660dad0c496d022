import { describe } from "vitest";
import { libraryQueries } from "./testing.ts";

describe("sequences of solutions", () => {
  libraryQueries(String.raw`
    limit(2, n(X))  ==>  X=1 | X=2
    offset(2, n(X))  ==>  X=3
    call_nth(n(X), 2)  ==>  X=2
    distinct(P, owns(P, _))  ==>  P=uma | P=ivo
    order_by([asc(P), desc(N)], owns(P, N))  ==>  P=ivo N=2 | P=uma N=3 | P=uma N=1
    group_by(P, _N, owns(P, _N), L)  ==>  P=ivo L=[2] | P=uma L=[1,3]
    findnsols(2, _X, n(_X), L)  ==>  L=[1,2] | L=[3]
    foreach(n(_X), (nat(0), dif(_X, Y))), member(Y, [3,4])  ==>  Y=4
    aggregate(count, _P, _N^owns(_P, _N), C)  ==>  C=2
    aggregate_all(count, _P, owns(_P, _), C)  ==>  C=2
  `);
});

describe("limits", () => {
  libraryQueries(
    String.raw`
    call_with_depth_limit(nat(X), 2, R)  ==>  X=0 R=1 | X=s(0) R=2 | R=depth_limit_exceeded
    call_with_depth_limit(call(nat, s(0)), 9, R)  ==>  R=2
    call_with_inference_limit(spin, 20, R)  ==>  R=inference_limit_exceeded
    call_with_inference_limit(n(X), 20, R)  ==>  X=1 R=true | X=2 R=true | X=3 R=!
    call_with_time_limit(60, maplist(twice, [1], L))  ==>  L=[2]
    time_out(kind(_, K), 60000, R)  ==>  K=other R=success
  `,
    { program: "kind(a, K) => K = letter. kind(_, K) => K = other." },
  );
});

describe("goals over lists and terms", () => {
  libraryQueries(String.raw`
    convlist(twice, [1,a,2], L)  ==>  L=[2,4]
    scanl(add, [1,2], 0, L), scanl(add, [1], [2], 3, M)  ==>  L=[0,1,3] M=[3,6]
    call_dcg((twice, add(1)), 3, N)  ==>  N=7
    map_product(add, [1,2], [10,20], L)  ==>  L=[11,21,12,22]
    predsort(order, [1,3,1], L)  ==>  L=[3,1]
    samsort([_A,_B]>>(\+ order(<, _A, _B)), [2,1,2], L)  ==>  L=[1,2,2]
    somechk(big, [1,2,3]), checklist(big, [2]), concurrent_maplist(twice, [1], L)  ==>  L=[2]
    sublist(big, [1,2], L)  ==>  L=[2]
    sublist([a,b], [b], N)  ==>  N=1
    map_list_to_pairs(twice, [1], L)  ==>  L=[2-1]
    mapargs(twice, f(1,2), T)  ==>  T=f(2,4)
    mapsubterms(twice, f(1,g(2),_), f(A,B,_V)), var(_V)  ==>  A=2 B=g(4)
    foldsubterms(add, f(1,g(2),_), 0, S)  ==>  S=3
    list_to_rbtree([a-1], _T), rb_map(_T, twice, _U), rb_apply(_U, a, twice, _V), rb_visit(_V, L)  ==>  L=[a-4]
    assertion(n(2)), on_exception(oops, raise_exception(oops), n(X)), with_mutex(m, big(X))  ==>  X=2 | X=3
  `);
});

describe("cleaning up", () => {
  libraryQueries(String.raw`
    setup_call_cleanup(n(_), n(X), (n(1), write(c))), X > 1, !  ==>  X=2 > c
    call_cleanup(throw(b), (n(1), write(c)))  ==>  b > c
    call_cleanup(big(0), write(c))  ==>  no > c
    setup_call_catcher_cleanup(true, big(2), _C, (n(1), write(_C)))  ==>  yes > exit
    setup_call_catcher_cleanup(true, big(0), _C, write(_C))  ==>  no > fail
    once(setup_call_catcher_cleanup(true, n(_), _C, (n(1), write(_C))))  ==>  yes > !
    setup_call_catcher_cleanup(true, throw(b), _C, (n(1), write(_C)))  ==>  b > exception(b)
  `);
});

describe("reified conditions", () => {
  libraryQueries(
    String.raw`
    if_(X = a, n(1), big(0))  ==>  X=a
    if_((a = b ; is_big(2)), R = yes, R = no)  ==>  R=yes
    tfilter(is_big, [1,2], L), memberd_t(3, L, T)  ==>  L=[2] T=false
    if_(twice(1), true, true)  ==>  type_error(boolean,2)
  `,
    { libraries: ["reif"], program: "is_big(X, T) :- ( big(X) -> T = true ; T = false )." },
  );
});
