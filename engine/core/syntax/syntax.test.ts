import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { prolog } from "../../dialects/prolog.ts";
import { run } from "../../index.ts";
import { compareTerms } from "../terms/order.ts";
import { atom, Float, integer, struct } from "../terms/term.ts";
import { forAll, queries } from "../../testing.ts";
import { readOnly } from "./reader.ts";
import { writeTerm } from "./writer.ts";

describe("reading and writing", () =>
  queries(String.raw`
    X = 0'z, Y = 0xff, Z = 0b101            ==> X=122 Y=255 Z=5
    X = 2.5e3, Y = 1.0e-7                   ==> X=2500.0 Y=1.0e-7
    X = 123456789012345678901234567890      ==> X=123456789012345678901234567890
    X = "hi"                                ==> X=[104,105]
    X = 'it''s\x41\\n'                      ==> X='it\'sA\n'
    8-4-2 = L-R                             ==> L=8-4 R=2
    2^3^4 = L^R                             ==> L=2 R=3^4
    X = 7-(3-1), Y = (1+2)*3                ==> X=7-(3-1) Y=(1+2)*3
    X = -(3), Y = -3, Z = 2-(-3)            ==> X=- (3) Y=-3 Z=2- -3
    X = f((a,b)), Y = [(a:-b)|c], Z = {p,q}  ==> X=f((a,b)) Y=[(a:-b)|c] Z={p,q}
    X = /* aside */ größe % to the end      ==> X=größe
    X = a = b                               ==> syntax_error(operator_clash)
    f (a)                                   ==> syntax_error(operator_expected)
  `));

test("a syntax error spoils one clause, and is reported where it is", () => {
  const { answers, diagnostics } = run({ program: "n(1).\nn(2 3).\r\nn('4).\nn(5).", query: "n(N)" });
  expect(answers).toEqual([{ N: "1" }, { N: "5" }]);
  expect(diagnostics).toMatchObject([
    { severity: "error", line: 2, column: 5 },
    { severity: "error", line: 3, column: 3 },
  ]);
});

test("a term can be nested deeper than the host's stack", () => {
  const deep = `${"s(".repeat(100_000)}0${")".repeat(100_000)}`;
  expect(run({ program: `deep(${deep}).`, query: "deep(X)" }).answers).toEqual([{ X: deep }]);
});

test("writing and then reading gives the same term", () => {
  const notation = prolog.notation();
  notation.operators.define(300, "yf", "done");
  notation.operators.define(200, "yfx", "@");
  const names = fc.oneof(
    fc.constantFrom(..."- + * ^ = , ; | :- \\+ \\ mod done @ dynamic . [] {} a B".split(" ")),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        names.map(atom),
        fc.bigInt().map(integer),
        fc.integer({ min: -2, max: 2 }),
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => new Float(x)),
      ),
      ...[1, 2, 2, 3].map((arity) =>
        fc.tuple(names, ...Array(arity).fill(tie("term"))).map((parts) => struct(...parts)),
      ),
    ),
  }));
  forAll(
    fc.tuple(term, fc.boolean()),
    ([original, spacious]) => {
      const text = writeTerm(original, { notation, quoted: true, spacious });
      const { parsed } = readOnly(text, notation);
      expect(parsed && compareTerms(parsed.term, original), text).toBe(0);
    },
    3000,
  );
});
