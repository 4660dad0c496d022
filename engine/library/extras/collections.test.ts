import { describe } from "vitest";
import { libraryQueries } from "./testing.ts";

describe("heaps, graphs and options", () => {
  libraryQueries(String.raw`
    list_to_heap([2-b,1-a,3-c], _H), delete_from_heap(_H, _, b, _I), heap_to_list(_I, L)  ==>  L=[1-a,3-c]
    is_heap(heap(a, 1))  ==>  no
    vertices_edges_to_ugraph([d], [a-b,a-c], G), top_sort(G, L)  ==>  G=[a-[b,c],b-[],c-[],d-[]] L=[a,c,b,d]
    top_sort([a-[b],b-[a]], _)  ==>  no
    transitive_closure([a-[b],b-[c],c-[]], G)  ==>  G=[a-[b,c],b-[c],c-[]]
    compose([a-[b]], [b-[c]], G)  ==>  G=[a-[c],b-[]]
    option(a(X), [a=1]), option(b(Y), [], 2), merge_options([a(3)], [a(4),c(5)], L)  ==>  X=1 Y=2 L=[a(3),c(5)]
  `);
});

describe("SICStus's libraries", () => {
  libraryQueries(
    String.raw`
    list_queue([a], _Q), queue_last(_Q, b, _R), queue_cons(H, _T, _R), queue_list(_T, L)  ==>  H=a L=[b]
    add_element(a, [b], S), symdiff(S, [b,c], D)  ==>  S=[a,b] D=[a,c]
    new_array(_A), aset(5, _A, x, _B), aref(5, _B, X), arefl(1, _B, Y), alist(_B, L)  ==>  X=x Y=[] L=[5-x]
    rotate_list([a,b,c], L), substitute(a, L, z, M), clumps([a,a,b], C)  ==>  L=[b,c,a] M=[b,c,z] C=[[a,a],[b]]
  `,
    { libraries: ["queues", "sets", "logarr", "lists"] },
  );
});

describe("what changes in place", () => {
  libraryQueries(String.raw`
    empty_nb_set(_S), forall(member(_X, [b,a,b,1,1.0]), add_nb_set(_X, _S)), nb_set_to_list(_S, L)  ==>  L=[1.0,1,a,b]
    empty_nb_set(_S), forall(between(1, 40, _X), (_Y is _X mod 25, add_nb_set(_Y, _S))), size_nb_set(_S, N), add_nb_set(3, _S, B)  ==>  N=25 B=false
    empty_nb_set(_S), add_nb_set(a, _S), empty_nb_set(_T), nb_set_to_list(_T, L)  ==>  L=[]
    ht_new(_H), ht_put(_H, a, 1), (ht_put(_H, b, 2) ; ht_del(_H, a, _)), ht_pairs(_H, L), ht_size(_H, N)  ==>  L=[a-1,b-2] N=2 | L=[] N=0
    recordz(k, a), recorda(k, b, _R), findall(_X, recorded(k, _X), L), erase(_R), recorded(k, Y)  ==>  L=[b,a] Y=a
    assertz(pot(1)), assertz((pot(_X) :- n(_X)), _R), clause(_, _B, _R), functor(_B, N, _), erase(_R), pot(Y)  ==>  N=n Y=1
    assertz(pot(1)), clause(pot(1), true, _R), instance(_R, C), erase(_R), \+ clause(_, _, _R)  ==>  C=pot(1)
    clause(big(_), _, _R), erase(_R)  ==>  permission_error(modify,static_procedure,big/1)
    gensym(a, _), reset_gensym(a), gensym(a, X), set_flag(k, 2), get_flag(k, Y)  ==>  X=a1 Y=2
    create_prolog_flag(mine, a, []), set_prolog_flag(mine, b), create_prolog_flag(mine, c, [keep(true)]), current_prolog_flag(mine, X)  ==>  X=b
  `);
});

describe("terms and numbers", () => {
  libraryQueries(String.raw`
    term_hash(f(a), _H), term_hash(f(a), _H), term_hash(f(_), _V), var(_V)  ==>  yes
    unifiable(f(_X, b), f(a, _Y), _U), length(_U, N), var(_X)  ==>  N=2
    _T = f(_X, _Y, _Y), numbervars(_T, 0, N, [singletons(true)]), print(_T)  ==>  N=1 > f(_,A,A)
    varnumbers(f('$VAR'(0), '$VAR'(0)), f(a, X))  ==>  X=a
    term_depth(f(a, g(b)), D), semicolon_list((a;b), L)  ==>  D=2 L=[a,b]
    nth_integer_root_and_remainder(3, -28, R, M)  ==>  R=-3 M=-1
  `);
});
