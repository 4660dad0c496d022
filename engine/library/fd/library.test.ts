import { describe, expect, test } from "vitest";
import { run } from "../../index.ts";
import { outcome, queries } from "../../testing.ts";

const program = ":- use_module(library(clpfd)).";
const swi = { program, dialect: "swi" as const };

test.each([
  ["X #> 3", "X in 4..sup"],
  ["X in 1..5, X #\\= 3", "X in 1..2\\/4..5"],
  ["X #= 1 #\\/ X in 5..6 #\\/ 9 #= X", "X in 1\\/5..6\\/9"],
  ["[X, Y] ins 1..3, X #< Y", "X in 1..2, Y in 2..3, X#<Y"],
  ["X in 1..2, Y in 5..6, X #< Y", "X in 1..2, Y in 5..6"],
  ["X*X #= 144", "X in -12\\/12, X*X#=144"],
  ["B #<==> X #= 3", "B in 0..1, B#<==>X#=3"],
  ["findall(_Z, _Z in 1..3, [X])", "X in 1..3"],
])("%s leaves %s", (query, pending) => {
  expect(run({ ...swi, query }).pending?.[0].join(", ")).toBe(pending);
});

describe("errors", () => {
  queries(
    String.raw`X #= a  ==>  domain_error(clpfd_expression,a)
     X #= 7/2  ==>  domain_error(clpfd_expression,7/2)
     X #= (1 #> 0)  ==>  domain_error(clpfd_expression,1#>0)
     X in a..b  ==>  domain_error(clpfd_domain,a..b)
     X in 1.._  ==>  instantiation_error
     X in 1..3, X = a  ==>  type_error(integer,a)
     X #> 0, label([X])  ==>  instantiation_error
     X in 1..2, labeling([foo], [X])  ==>  domain_error(labeling_option,foo)
     X in 1..2, labeling([ff, min], [X])  ==>  domain_error(consistent_labeling_options,[ff,min])
     _ #<==> foo  ==>  domain_error(clpfd_reifiable_expression,foo)
     sum([_], =, 5)  ==>  domain_error(scalar_product_relation,=)`,
    swi,
  );
});

describe("copies", () => {
  queries(
    String.raw`_X #< _Y, copy_term(_X-_Y, 3-_B), fd_inf(_B, L), fd_inf(_Y, M)  ==>  L=4 M=inf
     _X in 1..3, assertz(kept(_X)), kept(7)  ==>  yes
     _X in 1..3, copy_term(_X, 7, Goals)  ==>  Goals=[7 in 1..3]
     catch((_X in 1..2, throw(ball(_X))), ball(Y), label([Y]))  ==>  Y=1 | Y=2`,
    swi,
  );
});

describe("SICStus's options and predicates", () => {
  queries(
    String.raw`X #= 7/2  ==>  X=3
     X in 1..3, labeling([middle], [X])  ==>  X=2 | X=1 | X=3
     X in 1..3, labeling([all, maximize(X)], [X])  ==>  X=1 | X=2 | X=3
     X in 1..3, labeling([assumptions(K)], [X])  ==>  X=1 K=1 | X=2 K=2 | X=3 K=2
     X in 1..3, labeling([discrepancy(1)], [X])  ==>  X=1 | X=2
     X in 1..3, maximize(indomain(X), X, [best])  ==>  X=3
     X in 1..9, (X #> 3) + (X #< 6) #= 2, indomain(X)  ==>  X=4 | X=5
     1 + (2 #< 1 #/\ 1 #= 1) #= X  ==>  X=1
     domain([_X,_Y,_Z], 1, 2), all_different([_X,_Y,_Z], [consistency(domain)])  ==>  no
     domain([_X,_Y,_Z], 1, 2), all_distinct([_X,_Y,_Z], [consistency(value)])  ==>  yes
     domain([_X,_Y], 0, 9), scalar_product([2,3], [_X,_Y], #=, 12, [consistency(domain)]), fd_dom(_X, D)  ==>  D={0}\/{3}\/{6}
     fdset_interval(_S, 1, 4), fdset_del_element(_S, 2, _T), fdset_parts(_T, A, B, _R), fdset_subset(_R, _S)  ==>  A=1 B=1
     fdset_union([[[1|2]], [[3|5]]], _S), is_fdset(_S), fdset_to_range(_S, R)  ==>  R=1..5
     _X #< _Y, _Y #< _Z, fd_closure([_X], _L), length(_L, N)  ==>  N=3
     fd_batch([X #> 1, X #< 3])  ==>  X=2
     X in 0..1, all_different_except_0([0, 1, X])  ==>  X=0
     sorting([3,1,2], P, S), labeling([], P)  ==>  P=[3,1,2] S=[1,2,3]`,
    { program },
  );
});

test("the older library takes a list before in, and divides with /", () => {
  const options = { program: ":- use_module(library('clp/bounds')).", dialect: "swi" };
  expect(outcome("[X] in 0..9, X/2 #= 3, label([X])", options)).toBe("X=6 | X=7");
});

test("propagation that would take very long meets the budget of steps", () => {
  const query = "[X, Y] ins 0..1000000000000, X #> Y, Y #> X";
  expect(outcome(query, { ...swi, maxSteps: 200_000 })).toBe("limit");
  expect(outcome("[X, Y] ins 0..100000, X #> Y, Y #> X", { ...swi, maxSteps: 1e7 })).toBe("no");
});

test("propagation over infinite domains ends, and its constraints still hold", () => {
  expect(outcome("X #> 0, X #> Y, Y #> X", swi)).toBe("yes");
  expect(outcome("X #> 0, X #> Y, Y #> X, X = 1000", swi)).toBe("no");
});

test("constraints count against the memory", () => {
  const endless = `${program}\ngrow(X) :- X #\\= _, grow(X).`;
  expect(outcome("grow(_)", { program: endless, maxSteps: 1e9 })).toBe("resource_error(memory)");
}, 120_000);
