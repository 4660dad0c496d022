import { describe, expect, test } from "vitest";
import { run } from "../index.ts";
import { setupFrom } from "../session/options.ts";
import { outlineOf } from "../session/outline.ts";
import { runToEnd } from "../session/pausable.ts";
import { adviceFor } from "../teaching/diagnosis/advice.ts";
import { queries } from "../testing.ts";

const CHR = `:- use_module(library(chr)).
:- chr_constraint coin/1, purse/0.
:- chr_option(debug, off).
change @ coin(5), coin(5) <=> coin(10).
coin(N) \\ coin(0) <=> N > 0 | true.
coin(N) ==> write(N).
fill :- purse, coin(5).`;

const DICTS = `pet(cat, 4).
pet(hen, N) :- D = _{legs: 2}, N = D.legs.
home(_{rooms: 2}).
rooms(D, N) :- N = D.rooms.
legs(N) --> [D], { N = D.legs }.`;

const WINDOW = `:- use_module(library(pce)).
ask :- new(D, dialog(tea)), send(D, append, button(ok, message(@prolog, pour))), send(D, open).
pour :- send(@display, inform, hot).
quit(D) :- send(D, destroy).`;

describe.each(["prolog", "swi"])("in the dialect %s", (dialect) => {
  test.each([
    ["no CHR", CHR, "coin(5)"],
    ["no CHR", CHR, "fill"],
    ["no CLP(B)", ":- use_module(library(clpb)).\nok(A) :- sat(~A).\nok(A) :- sat(A # 1).", "ok(X)"],
    ["no CLP(B)", ":- use_module(library(clpb)).", "sat(~X)"],
    ["no CLP(Q)", ":- use_module(library(clpr)).\nhalf(X, Y) :- {X = 2*Y}, {Y > 0}.", "half(1, Y)"],
    ["no dicts", DICTS, "pet(hen, N)"],
    ["no dicts", DICTS, "home(H)"],
    ["no dicts", DICTS, "phrase(legs(N), [a])"],
    ["no threads", "go :- thread_create(true, T, []), thread_join(T, _).", "go"],
    ["no XPCE", WINDOW, "ask"],
    [
      "no HTTP",
      ":- use_module(library(http/thread_httpd)).\n:- use_module(library(http/http_dispatch)).\n:- http_handler(/, hi, []).",
      "http_server(hi, [])",
    ],
    ["no quasi", "poem(P) :- P = {|string||tea|}.", "poem(P)"],
    ["no rational", "part(1).\npart(1r3).", "part(2)"],
  ])("%s is said once, and again by a query that needs it (%#)", (words, program, query) => {
    const { diagnostics, advice } = runToEnd(outlineOf(setupFrom({ program, query, dialect }), adviceFor));
    const result = run({ program, query, dialect });
    expect([...diagnostics, ...advice].map(({ message }) => message)).toEqual([
      expect.stringContaining(words),
    ]);
    expect(result.diagnostics.length).toBeLessThan(2);
    expect(result.message).toContain(words);
  });
});

describe("the clauses that need nothing lacking still answer", () => {
  queries(
    `pet(cat, N)  ==>  N=4
     pet(P, _)  ==>  P=cat | not_available
     size(0, S)  ==>  S=none
     size(1, S)  ==>  not_available`,
    { program: `${DICTS}\nsize(0, S) => S = none.\nsize(N, S), N > 0 => S = box{n: N}.`, dialect: "swi" },
  );
});

test.each([
  ["same(A, B) :- A <=> B.", "not an operator"],
  ["p(X) :- X = Y.q(Y).", "needs a space"],
  [`${CHR}\n% a ==> b\np :- q r.`, "is missing between"],
])("a mistake that only looks like one of them is still a mistake (%#)", (program, words) => {
  expect(run({ program, query: "true", dialect: "swi" }).diagnostics.at(-1).message).toContain(words);
});
