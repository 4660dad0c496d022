import fc from "fast-check";
import { expect, test } from "vitest";
import { DIALECTS } from "../../../dialects/index.ts";
import { forAll, outcome, termTexts } from "../../../testing.ts";
import { codeText, plainText } from "../../../session/prose.ts";
import { unificationOf } from "./sources.ts";

const unified = (texts, options = {}) =>
  unificationOf(texts, DIALECTS.prolog.notation(), { isCanonical: false, occursCheck: true, ...options });

test("it gives the unifier, or the pair that clashes", () => {
  expect(unified(["f(X, g(X))", "f(a, Y)"]).unifier.map(codeText)).toEqual(["X = a", "Y = g(a)"]);
  expect(plainText(unified(["f(X, X)", "f(a, b)"]).pairings.at(-1).words)).toBe(
    "X stands for a. a and b clash.",
  );
  expect(unified(["f(", "a"]).fault).toContain("first term");
});

test("the occurs check can be left out, and a cycle ends all the same", () => {
  expect(unified(["X", "f(X)"]).outcome).toBe("failure");
  expect(unified(["p(X,Y,X)", "p(f(X),f(Y),Y)"], { occursCheck: false }).outcome).toBe("unifier");
});

test("in canonical form a list shows its cells", () => {
  const labels = (isCanonical) => unified(["[a,b]", "L"], { isCanonical }).nodes.map(({ label }) => label);
  expect(labels(false)).toEqual(["[…]", "a", "b", "L"]);
  expect(labels(true)).toEqual(["'.'", "a", "'.'", "b", "[]", "L"]);
});

test("it agrees with the machine", () => {
  forAll(fc.tuple(termTexts, termTexts), ([a, b]) =>
    expect(unified([a, b]).outcome === "failure").toBe(
      outcome(`unify_with_occurs_check(${a}, ${b})`) === "no",
    ),
  );
});
