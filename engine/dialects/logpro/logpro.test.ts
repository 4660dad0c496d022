import { describe, expect, test } from "vitest";
import { run, steps } from "../../index.ts";
import { queries } from "../../testing.ts";

const program = `#infix3 =
#infix2 ->
#prefix7 tip
X = X :- .  -- equality is not built in
sun -> shade :- .
next'(N, N') :- sum(N, 1, N').
size(nil, 0) :- .
size(X:XS, N) :- size(XS, M), next'(M, N).
`;

describe("Logpro", () => {
  queries(
    String.raw`
    size(a:b:nil, N')?  ==>  N'=2
    -- next'(N, 5)?  ==>  N=4
    prod(4, X, 12), not prod(5, 2, 11), "ab" < "b"  ==>  X=3
    A -> B  ==>  A=sun B=shade
    T = tip 1:tip 2:nil, functor(T, Op, Parts)  ==>  T=tip 1:tip 2:nil Op=: Parts=tip 1:(tip 2:nil):nil
    functor(T, cup, 1:nil), write("a "), write(T)  ==>  T=cup(1) > a cup(1)
    L = a:L  ==>  no
    not size(L, 0)  ==>  instantiation_error
    L = [a]  ==>  syntax_error(illegal_token)
  `,
    { program, dialect: "logpro" },
  );

  test("an undefined relation fails, with a warning", () => {
    const { end, diagnostics } = run({ program: "a :- b.", query: "a", dialect: "logpro" });
    expect([end, diagnostics.map(({ code }) => code)]).toEqual(["done", ["undefined-predicate"]]);
  });

  test("steps are shown in its own notation", () => {
    const { steps: rows } = steps({ program, query: "size(a:nil, N), not N = 0", dialect: "logpro" });
    expect(rows[1].goal).toEqual(["size(nil,M.1)", "next'(M.1,N)", "not N=0", "answer(N)"]);
  });
});
