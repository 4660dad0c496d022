import { describe, expect, test } from "vitest";
import { run } from "../index.ts";
import { queries } from "../testing.ts";

describe("the database", () => {
  queries(
    String.raw`
    asserta(stock(fig)), assertz(stock(yam)), findall(S, stock(S), L)  ==>  L=[fig,pear,plum,yam]
    stock(S), assertz(stock(S))  ==>  S=pear | S=plum
    stock(S), retractall(stock(_))  ==>  S=pear | S=plum
    retract(stock(S))  ==>  S=pear | S=plum
    retract(stock(pear)), fail ; stock(S)  ==>  S=plum
    assertz((sells(X) :- X)), clause(sells(a), B)  ==>  B=call(a)
    abolish(stock/1), stock(_)  ==>  existence_error(procedure,stock/1)
    retractall(novel(_)), novel(_)  ==>  no
    assertz(shop(2))  ==>  permission_error(modify,static_procedure,shop/1)
    clause(shop(_), _)  ==>  permission_error(access,private_procedure,shop/1)
    assertz((a, b))  ==>  permission_error(modify,static_procedure,(',')/2)
    assertz((a :- 7))  ==>  type_error(callable,7)
    current_predicate(shop/N)  ==>  N=1
    listing(stock)  ==>  yes > :- dynamic stock/1.↵↵stock(pear).↵stock(plum).↵↵
  `,
    { program: ":- dynamic stock/1. stock(pear). stock(plum). shop(1)." },
  );
});

describe("grouped solutions", () => {
  queries(
    String.raw`
    bagof(P, owns(P, T), L)  ==>  T=bike L=[uma,ivo] | T=kite L=[uma]
    setof(P, T^owns(P, T), L)  ==>  L=[ivo,uma]
    setof(P, owns(P, car), L)  ==>  no
    aggregate(count, T^owns(P, T), N)  ==>  P=ivo N=1 | P=uma N=2
    aggregate_all(count, P, owns(P, _), N)  ==>  N=2
    aggregate_all(max(N, W), member(N-W, [2-a, 5-b]), M)  ==>  M=max(5,b)
  `,
    { program: "owns(uma, bike). owns(uma, kite). owns(ivo, bike)." },
  );
});

describe("global variables", () => {
  queries(String.raw`
    nb_setval(k, 1), (nb_setval(k, 2), fail ; nb_getval(k, V))  ==>  V=2
    b_setval(k, 1), (b_setval(k, 2), fail ; b_getval(k, V))  ==>  V=1
    nb_getval(k, _)  ==>  existence_error(variable,k)
  `);
});

test("loading warns of singletons and of scattered clauses, and runs initialization last", () => {
  const program = ":- initialization(tea(_)).\ntea(Leaf) :- write(hot).\ncup.\ntea(_).";
  const { diagnostics, output } = run({ program, query: "true" });
  expect(diagnostics.map(({ code, line }) => [code, line])).toEqual([
    ["singleton-variable", 2],
    ["discontiguous-clauses", 4],
  ]);
  expect(output).toBe("hot");
});

test.each([
  ["consult(notes)", "no file notes"],
  ["use_module(library(clpx))", "no library(clpx)"],
  ["X #> 1", "Put :- use_module(library(clpfd))."],
  ["undefined", "no well-founded semantics"],
  ["X = _{a: 1}", "no dicts"],
])("%s says what is missing", (query, words) => {
  expect(run({ program: "", query, dialect: "swi" }).message).toContain(words);
});
