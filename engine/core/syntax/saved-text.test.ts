import { describe, expect, test } from "vitest";
import { DIALECTS, type DialectName } from "../../dialects/index.ts";
import { explain, run } from "../../index.ts";
import { setupFrom } from "../../session/options.ts";
import { outlineOf } from "../../session/outline.ts";
import { runToEnd } from "../../session/pausable.ts";
import { outcome, queries } from "../../testing.ts";
import { tokenAt } from "./tokenizer.ts";

const COMMON = `sûr(Été, Été).\ncafé(crème, 한글, Число) :-\n sûr(Число, "é\\\nà").\n`;
const QUERY = "café(Ça, Ώρα, X), sûr(Ça, crème)";
const PROLOG = `% é\n:- op(700, xfx, ≠).\n${COMMON}p('crème', 0'é, 0'한, 0' , 0'\\n, a ≠ b).\n`;
const TEXTS: Record<DialectName, [program: string, query: string]> = {
  prolog: [PROLOG, `${QUERY}, p(Ça, A, B, C, D, E)`],
  swi: [`${PROLOG}q('a\nb').\n`, `${QUERY}, p(Ça, A, B, C, D, E), q(F)`],
  listlog: [`${PROLOG}r([^Été, a], Été).\n`, `${QUERY}, r([é, a], R)`],
  prholog: [`${COMMON}é :: (i_Ä, s_Ö) ==> (s_Ö, i_Ä).\n`, `${QUERY}, é :: (à, b) ==> s_Ü`],
  logpro: [`-- é\n#infix3 ≠ où\n${COMMON}p(a ≠ b où c).\n`, `${QUERY}, p(P)`],
};

const spacedWith = (space: string) => (text: string) => text.replace(/(?<!0') /g, space);
const HABITS: Record<string, (text: string) => string> = {
  "a byte order mark": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no final newline": (text) => text.trimEnd(),
  tabs: spacedWith("\t"),
  "no-break spaces": spacedWith("\xa0"),
  "decomposed accents": (text) => text.normalize("NFD"),
  "a #! line": (text) => `#!/usr/bin/env swipl\n${text}`,
  "a byte order mark and a #! line": (text) => `\ufeff#! prolog\r\n${text}`,
};

describe.each(Object.keys(DIALECTS) as DialectName[])("%s", (dialect) => {
  const [program, query] = TEXTS[dialect];
  test.each(Object.entries(HABITS))("reads text with %s", (_, save) => {
    const clean = run({ program, query, dialect });
    expect(clean).toMatchObject({ end: "done", answers: [{ Ça: "crème" }], diagnostics: [] });
    expect(run({ program: save(program), query, dialect })).toEqual(clean);
    expect(run({ program, query: save(query), dialect })).toEqual(clean);
  });

  test.each(["p(‘a’)", "p(“a”)", "p(„a“)", 'p("a”)', "p(a) :– q", "p(a，b)"])(
    "names the cause in %s",
    (query) => {
      expect(run({ program: "", query, dialect }).message).toMatch(/typographic|full-width/);
    },
  );
});

queries(String.raw`
  atom_codes(A, [101,769]), A \== 'é', atom_length(A, N)  ==>  A='e\x301\' N=2
  atom_length('e\x301\', N)  ==>  N=2
  X = 中文, Y = עברית, Имя = हिन्दी  ==>  X=中文 Y=עברית Имя=हिन्दी
`);

test("a word may hold the joiners of its script", () => {
  expect(outcome("atom(می\u200cروم)")).toBe("yes");
});

test("ranges are those of the text as it is saved", () => {
  const program = "\ufeffété(Où).\r\nb.\r\nété(1).".normalize("NFD");
  const { diagnostics } = runToEnd(outlineOf(setupFrom({ program, query: "" })));
  expect(diagnostics.map(({ from, to }) => program.slice(from, to).normalize())).toEqual(["Où", "été"]);
  expect(run({ program: "\ufeffp(X).", query: "true" }).diagnostics).toMatchObject([{ line: 1, column: 3 }]);
  expect(explain({ program: "a.\rb.\rc :- d.", query: "c" }).hints).toMatchObject([{ line: 3 }]);
});

test("only the first line can be a #! line", () => {
  expect(tokenAt("#!a b\nc", 0, { isLenient: false })).toMatchObject({ kind: "comment", to: 5 });
  expect(tokenAt("\n#!a", 0, { isLenient: false }).kind).toBe("name");
});
