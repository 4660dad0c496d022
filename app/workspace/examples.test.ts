import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../../engine/index.ts";
import { EXAMPLES, parseExample } from "./examples.ts";

test("every example file is in the menu", () => {
  expect(EXAMPLES.map(({ name }) => `${name}.pl`).sort()).toEqual(readdirSync("public/examples").sort());
});

test.each(EXAMPLES)("$name loads cleanly and does what its title says", (example) => {
  const { name, title } = example;
  const { program, query, dialect, settings } = parseExample(
    readFileSync(`public/examples/${name}.pl`, "utf8"),
    example,
  );
  const { diagnostics, end } = run({
    program,
    query,
    dialect,
    ...settings,
    input: "1. 2. 3. 4. 5. 6. 7. 8. 9.",
    maxAnswers: 1,
    maxSteps: 10_000,
  });
  expect(diagnostics).toEqual([]);
  expect(end).toBe(title.includes("never ends") ? "limit" : "more");
});
