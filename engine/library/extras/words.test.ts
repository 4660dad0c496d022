import { expect, test } from "vitest";
import { DIALECTS } from "../../dialects/index.ts";
import "../../index.ts";
import { bodiesOf, isControl } from "../../core/program/body.ts";

const { swi, prolog } = DIALECTS;

test("words.txt names the predicates that are loaded on demand", async () => {
  const names = [swi, prolog].flatMap((dialect) =>
    [...dialect.system(true, true).declarations.values()]
      // A library that must be asked for comes with use_module.
      .filter(({ functor, needs }) => !needs && !dialect.system(true, false).declarations.has(functor))
      .map(({ functor }) => functor.name),
  );
  await expect(`${[...new Set(names)].sort().join("\n")}\n`).toMatchFileSnapshot("./words.txt");
});

test.each([false, true])("the library calls only what it has (with the extras: %s)", (hasExtras) => {
  for (const dialect of [swi, prolog]) {
    const { procedures } = dialect.system(true, hasExtras);
    const sites = [...procedures.values()]
      .flatMap((each) => each.clauses?.() ?? [])
      .flatMap(({ body }) => body);
    for (const site of sites) sites.push(...bodiesOf(site).flat());
    const missing = sites.filter(
      ({ kind, functor }) => kind === "call" && !isControl(functor) && !procedures.has(functor),
    );
    expect(missing.map(({ functor }) => String(functor))).toEqual([]);
  }
});
