import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { forAll, outcome, queries, termTexts } from "../../testing.ts";

describe("unification", () =>
  queries(String.raw`
    pair(X, b) = pair(a, Y)                         ==> X=a Y=b
    twin(X, X) = twin(a, b)                         ==> no
    1 = 1.0                                         ==> no
    X = Y                                           ==> Y=X
    X = box(_, Y, _Z)                               ==> X=box(_A,Y,_Z)
    X = s(X)                                        ==> X=s(X)
    _X = [a|_X], _Y = [a,a|_Y], _X = _Y, _X == _Y   ==> yes
    _X = f(_X, _), copy_term(_X, _Y), _X \== _Y     ==> yes
  `));

test("a unifier makes its terms equal, whichever side they are on", () => {
  forAll(fc.tuple(termTexts, termTexts), ([a, b]) => {
    const terms = `_A = ${a}, _B = ${b}`;
    expect(outcome(`${terms}, _A = _B, _A \\== _B`)).toBe("no");
    expect(outcome(`${terms}, _A = _B`) === "no").toBe(outcome(`${terms}, _B = _A`) === "no");
  });
});
