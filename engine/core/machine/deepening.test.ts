import { describe, expect, test } from "vitest";
import { run } from "../../index.ts";
import { forAll, programs, queries } from "../../testing.ts";

describe("iterative deepening", () => {
  queries(
    String.raw`
    kin(b, a)  ==>  yes | yes | yes | more
    far(X)  ==>  X=near | X=deep
    \+ slow  ==>  no
    findall(X, far(X), L)  ==>  L=[deep,near]
  `,
    {
      search: "iterative-deepening",
      maxAnswers: 3,
      program: "kin(X, Y) :- kin(Y, X). kin(a, b). far(deep) :- slow. far(near). slow :- step, step. step.",
    },
  );
});

describe("the occurs check, switched on", () => {
  queries(
    String.raw`
    X = f(X)  ==>  no
    same(Y, [Y])  ==>  no
    same([Y], [Z])  ==>  Z=Y
  `,
    { occursCheck: true, program: "same(X, X)." },
  );
});

describe("the occurs check, reporting", () => {
  queries(
    String.raw`
    X = f(X)  ==>  occurs_check(_A,f(_A))
  `,
    { occursCheck: "error" },
  );
});

test("where depth-first search ends, iterative deepening finds the same answers", () => {
  forAll(programs, (text) => {
    const program = text.replaceAll("throw(b)", "true");
    const answers = (search) =>
      run({ program, query: "p2(A, B)", search })
        .answers.map((each) => JSON.stringify(each))
        .sort();
    expect(answers("iterative-deepening")).toEqual(answers("depth-first"));
  });
});
