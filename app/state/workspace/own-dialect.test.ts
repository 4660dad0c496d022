import { expect, test } from "vitest";
import { isWrittenOver } from "./own-dialect.ts";
import { restorePreferences } from "./preferences.ts";

const EXAMPLE = "% Three teas.\ntea(green).\ntea(black).\ntea(mint).\n";

test.each([
  ["", true],
  ["cup(small).", true],
  [`${EXAMPLE}tea(white).`, false],
  ["tea(green).\ntea(black).", false],
])("%j is written over the example: %s", (text, isOver) => expect(isWrittenOver(EXAMPLE, text)).toBe(isOver));

test.each([
  ['{"version":1,"theme":"dark"}', null],
  ['{"version":1,"theme":"dark","dialect":"cobol"}', null],
  ['{"version":1,"theme":"dark","dialect":"swi"}', "swi"],
])("the preferences %s have the dialect %s", (json, dialect) =>
  expect(restorePreferences(json)).toMatchObject({ theme: "dark", dialect }),
);
