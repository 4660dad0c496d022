// No text may make the engine throw, or point outside that text. RUNS=20000 searches for longer.

import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { adviceFor } from "../teaching/diagnosis/advice.ts";
import { DIALECTS, type DialectName } from "../dialects/index.ts";
import { explain } from "../index.ts";
import { forAll } from "../testing.ts";
import { setupFrom } from "./options.ts";
import { outlineOf } from "./outline.ts";
import { runToEnd } from "./pausable.ts";

const RUNS = Number(process.env.RUNS ?? 60);
const FOLDER = new URL("../../public/examples/", import.meta.url);
const EXAMPLES = readdirSync(FOLDER).map((name) => readFileSync(new URL(name, FOLDER), "utf8"));

const token = fc.constantFrom(
  ...String.raw`( ) [ ] { } , | . :- --> ?- ! ; -> \+ = - ^ :: ==> := where in do p p( X _ i_X s_X c_C( 1 0' 1e999
    ' " \ \x % /* -- #infix3 #! é ’ 😀`.split(/\s+/),
  ...[" ", ".\n", "\r", "\0", "\ud800", "\ufeff", "\u0301"],
);
const soup = fc.array(token, { maxLength: 20 }).map((tokens) => tokens.join(""));
const mutant = fc
  .tuple(fc.constantFrom(...EXAMPLES), fc.array(fc.tuple(fc.nat(), fc.nat(3), token), { maxLength: 4 }))
  .map(([example, edits]) =>
    edits.reduce((text, [place, length, insert]) => {
      const from = place % text.length;
      return text.slice(0, from) + insert + text.slice(from + length);
    }, example),
  );
/** Well formed, so that it gets past the parser to the translations. */
const nonsense = fc.letrec<{ term: string }>((tie) => ({
  term: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("p", "X", "1", "[]", "[^X]", "{p}", "i_X", "s_", "c_C(p)", "eps"),
    fc
      .tuple(tie("term"), fc.constantFrom(...", ; -> :- --> = :: ==> := where in do".split(" ")), tie("term"))
      .map((parts) => `(${parts.join(" ")})`),
  ),
})).term;
const texts = fc.oneof(
  mutant.map((program) => ({ program, query: /\?- (.*)/.exec(program)?.[1] ?? "p" })),
  fc.record({ program: soup, query: soup }),
  fc.record({ program: nonsense.map((term) => `${term}.`), query: nonsense }),
);

function check(dialect: DialectName, { program, query }: { program: string; query: string }): void {
  const options = { program, query, dialect, maxSteps: 1000, maxAnswers: 2 };
  const { diagnostics, advice } = runToEnd(outlineOf(setupFrom(options), adviceFor));
  for (const { from, to } of [...diagnostics, ...advice])
    expect(0 <= from && from <= to && to <= program.length).toBe(true);
  for (const { line, inQuery } of explain(options).hints)
    expect(line).toBeLessThanOrEqual((inQuery ? query : program).split(/\r\n?|\n/).length);
}

test.each(Object.keys(DIALECTS) as DialectName[])("%s takes any text", (dialect) => {
  forAll(texts, (text) => check(dialect, text), RUNS);
});

test.each([":- X where a.", ":- (a :: b ==> c) where [d]."])("PρLog takes %s", (program) => {
  check("prholog", { program, query: "true" });
});
