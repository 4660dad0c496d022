import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { run } from "../../index.ts";
import { forAll, outcome, queries } from "../../testing.ts";

const dialect = "prholog";
const program = `
up :: do ==> re.  up :: re ==> mi.  up :: re ==> fa.
drop :: (s_L, i_, s_R) ==> (s_L, s_R).
twice(i_S) := compose(i_S, i_S).
first_big :: (s_, i_N, s_) ==> i_N :- i_N > 5, !.
holds(f_Test) :: s_Args ==> yes :- f_Test(s_Args).
zeros :: s_X ==> ok where [s_X in sstar(0)].
`;

describe("PρLog", () => {
  queries(
    String.raw`
    drop :: (x, y, z) ==> s_R  ==>  s_R=(y,z) | s_R=(x,z) | s_R=(x,y)
    twice(up) :: do ==> i_N  ==>  i_N=mi | i_N=fa
    nf(up) :: do ==> i_N  ==>  i_N=mi | i_N=fa
    first_one(up) :: re ==> fa  ==>  no
    first_all(drop, up) :: eps ==> s_  ==>  no
    choice(id, up) :: do ==> i_N  ==>  i_N=do | i_N=re
    iterate(drop, 2) :: (x, y) ==> s_R  ==>  s_R=eps | s_R=eps
    map1(up) :: (do, re) ==> s_R  ==>  s_R=(re,mi) | s_R=(re,fa)
    map(drop) :: (x, y) ==> s_R  ==>  s_R=eps
    rewrite(up) :: bar(do, tie(do)) ==> i_T  ==>  i_T=bar(re,tie(do)) | i_T=bar(do,tie(re))
    all_answers(up) :: re ==> s_R  ==>  s_R=(ans(mi),ans(fa))
    closure(drop) :: (x, y) ==> s_R  ==>  s_R=y | s_R=eps | s_R=x
    interactive :: do ==> i_N  ==>  i_N=mi
    first_big :: (2, 7, 9) ==> i_N  ==>  i_N=7
    holds(<) :: (1, 2) ==> i_R  ==>  i_R=yes
    zeros :: (0, 0) ==> i_R, zeros :: (0, 1) =\=> s_  ==>  i_R=ok
    id :: f(g(x), h(y)) ==> c_C(i_T) where [c_C in cconc(f(s_, hole), cstar(f_(hole)))]  ==>  c_C=f(g(x),hole) i_T=h(y) | c_C=f(g(x),h(hole)) i_T=y
    up :: i_Free ==> i_N  ==>  mode_error(i_Free)
    up :: Do ==> i_N  ==>  syntax_error(prolog_variable)
    nf(up, up) :: do ==> i_N  ==>  domain_error(strategy,nf(up,up))
  `,
    { program, dialect, input: "up. zeros. up. finish." },
  );

  test("a rule that is not well-moded is reported at its variable, and nothing runs", () => {
    expect(run({ program: "a :: x ==> y.\nb :: x ==> s_New.", query: "write(ran)", dialect })).toMatchObject({
      error: "mode_error(s_New)",
      output: "",
      diagnostics: [{ severity: "error", line: 2, column: 12 }],
    });
  });
});

// A term is [symbol, ...arguments], and a hedge is an array of terms.
const text = ([symbol, ...args]) => (args.length > 0 ? `${symbol}(${args.map(text)})` : symbol);
const hedgeText = (hedge) =>
  hedge.length === 0 ? "eps" : hedge.length === 1 ? text(hedge[0]) : `(${hedge.map(text)})`;
const subterms = (term) => [term, ...term.slice(1).flatMap(subterms)];
const runs = (row) => [[], ...row.flatMap((_, i) => row.slice(i).map((_, n) => row.slice(i, i + n + 1)))];
const contexts = ([symbol, ...args]) => [
  ["hole"],
  ...args.flatMap((arg, i) => contexts(arg).map((inner) => [symbol, ...args.with(i, inner)])),
];
const fill = ([symbol, ...args], term) =>
  symbol === "hole" ? term : [symbol, ...args.map((arg) => fill(arg, term))];

function instance(hedge, values) {
  return hedge.flatMap(([symbol, ...given]) => {
    const [args, value] = [instance(given, values), values[symbol]];
    if (value === undefined) return [[symbol, ...args]];
    return {
      i: () => value,
      s: () => value,
      f: () => [[value[0][0], ...args]],
      c: () => [fill(value[0], args[0])],
    }[symbol[0]]();
  });
}

/** Tries every part of the subject as the value of every variable. */
function bruteForce(pattern, subject) {
  const parts = subject.flatMap(subterms);
  const candidates = {
    i: parts.map((part) => [part]),
    s: [subject, ...parts.map((part) => part.slice(1))].flatMap(runs),
    f: [[["f"]], [["g"]]],
    c: parts.flatMap(contexts).map((context) => [context]),
  };
  const distinct = (hedges) => [...new Map(hedges.map((hedge) => [hedgeText(hedge), hedge])).values()];
  const names = [...new Set(pattern.flatMap(subterms).map(([symbol]) => symbol))].filter((symbol) =>
    symbol.includes("_"),
  );
  return names
    .reduce(
      (all, name) =>
        all.flatMap((values) => distinct(candidates[name[0]]).map((value) => ({ ...values, [name]: value }))),
      [{}],
    )
    .filter((values) => hedgeText(instance(pattern, values)) === hedgeText(subject))
    .map((values) => names.map((name) => hedgeText(values[name])).join(" "))
    .sort();
}

test("the matcher finds what brute force finds, each once", () => {
  const applied = (symbols, args) =>
    fc.tuple(fc.constantFrom(...symbols), args).map(([symbol, rest]) => [symbol, ...rest]);
  const row = (item, maxLength) => fc.array(item, { maxLength });
  const leaf = fc.constantFrom(["f"], ["g"]);
  const subjects = row(applied(["f", "g"], row(fc.oneof(leaf, applied(["f"], row(leaf, 1))), 2)), 2);
  const variable = fc.constantFrom(["i_X"], ["s_X"], ["s_Y"], ["s_X"], ["s_Y"], ["f"]);
  const inner = fc.oneof(fc.constant(["i_X"]), applied(["f", "f_F"], row(variable, 2)));
  const patterns = row(
    fc.oneof(
      variable,
      inner,
      inner.map((term) => ["c_C", term]),
    ),
    3,
  );
  let matched = 0;
  forAll(
    fc.tuple(patterns, subjects),
    ([pattern, subject]) => {
      const { answers } = run({
        program: "",
        query: `id :: ${hedgeText(subject)} ==> ${hedgeText(pattern)}`,
        dialect,
      });
      const names = [...new Set(pattern.flatMap(subterms).map(([symbol]) => symbol))].filter((symbol) =>
        symbol.includes("_"),
      );
      expect(answers.map((answer) => names.map((name) => answer[name]).join(" ")).sort()).toEqual(
        bruteForce(pattern, subject),
      );
      matched += answers.length;
    },
    400,
  );
  expect(matched).toBeGreaterThan(100);
});

test("a closure that never meets a hedge twice ends in an error", () => {
  const program = `wrap :: i_X ==> ${"f".repeat(5000)}(i_X).`;
  expect(outcome("closure(wrap) :: a ==> b", { program, dialect: "prholog" })).toBe("resource_error(memory)");
});

describe("as in the original", () => {
  const program =
    "id :: s_ ==> mine.\nswap :: (i_A, i_B) ==> (i_B, i_A).\nnf(i_S, twice) :: s_X ==> (s_X, s_X).";
  const answersTo = (query) => run({ program, query, dialect: "prholog" }).answers;

  test("?/2 gives the bindings as a list", () =>
    expect(answersTo("?(swap :: (a, b) ==> (i_X, s_Y), R)")).toEqual([{ R: "[i_X=b,s_Y=a]" }]));
  test("a program's own strategy wins, and the built-in ones go on working", () => {
    expect(answersTo("id :: a ==> i_X, first_one(swap) :: (a, b) ==> s_Y")).toEqual([
      { i_X: "mine", s_Y: "(b,a)" },
    ]);
    expect(answersTo("nf(swap, twice) :: a ==> s_X, nf(swap) :: a ==> s_Y")).toEqual([
      { s_X: "(a,a)", s_Y: "a" },
    ]);
  });
  test("an exact division gives an integer", () => expect(answersTo("i_X is 6 / 2")).toEqual([{ i_X: "3" }]));
  test.each([
    ["r :: (a, x -> z, b) ==> a.", 1],
    ["r :: (a, (x -> z), f(x -> z, b)) ==> a.", 0],
  ])("%s draws %i warnings", (text, count) =>
    expect(run({ program: text, query: "true", dialect: "prholog" }).diagnostics).toHaveLength(count),
  );
});
