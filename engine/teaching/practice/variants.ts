// Other ways to search, for What if to set beside the program as it is.

import type { World } from "../../core/machine/world.ts";
import { SyntaxFault } from "../../core/syntax/faults.ts";
import type { Parsed } from "../../core/syntax/parsed.ts";
import { readQuery } from "../../core/syntax/reader.ts";
import { edited, type Edit } from "../../core/syntax/source.ts";
import { declaredWorld } from "../../session/outline.ts";
import type { Pausable } from "../../session/pausable.ts";
import { code, prose, type Prose } from "../../session/prose.ts";
import type { Setup } from "../../session/session.ts";
import { indicatorAt, partsOf, SourceClause, sourceClausesOf } from "../diagnosis/source-clause.ts";
import { untabled } from "./untabled.ts";

export interface Variant {
  readonly title: string;
  /** What has been changed. */
  readonly words: Prose;
  readonly program: string;
  readonly query: string;
}

interface Found {
  readonly goal: Parsed;
  readonly within: SourceClause;
}

const SELECTION = /^(leftmost|input_order|ffc?|first_fail|most_constrained|min|max|smallest|largest)\/0$/;

function variant(title: string, words: Prose, setup: Setup, changes: [Found, Edit][]): Variant {
  const [program, query] = (["program", "query"] as const).map((text) =>
    edited(
      setup[text],
      changes.filter(([{ within }]) => within.text === text).map(([, edit]) => edit),
    ),
  );
  return { title, words, program, query };
}

/** Null unless they are written out as a list. */
function optionsOf({ goal }: Found): Parsed[] | null {
  const options: Parsed[] = [];
  let rest = indicatorAt(goal) === "labeling/2" ? goal.args?.[0] : undefined;
  for (; rest?.args?.length === 2; rest = rest.args[1]) options.push(rest.args[0]);
  return !rest || indicatorAt(rest) === "[]/0" ? options : null;
}

function otherSelection(labelings: readonly Found[], setup: Setup): Variant[] {
  const known = labelings.filter(optionsOf);
  const isFirstFail = (found: Found) => optionsOf(found)?.some((each) => /^f/.test(indicatorAt(each)));
  const selection = known.some(isFirstFail) ? "leftmost" : "ff";
  const changes = known.map((found): [Found, Edit] => {
    const { goal, within } = found;
    const kept = (optionsOf(found) ?? []).filter((each) => !SELECTION.test(indicatorAt(each)));
    const options = [selection, ...kept.map((each) => within.at(each))].join(", ");
    const insert = `labeling([${options}], ${within.at(goal.args?.at(-1) as Parsed)})`;
    return [found, { from: goal.from, to: goal.to, insert }];
  });
  if (changes.length === 0) return [];
  const which = selection === "ff" ? "variable with the fewest values left" : "first variable that is open";
  const words = prose`${code(changes[0][1].insert)} always takes the ${which}.`;
  return [variant(`With ${selection}`, words, setup, changes)];
}

/** Once its variables have values, a constraint is a mere test. */
function generateAndTest(labelings: readonly Found[], all: readonly Found[], setup: Setup): Variant[] {
  const declarations = all.filter(({ goal }) => /^(ins?\/2|domain\/3)$/.test(indicatorAt(goal)));
  const subjectOf = ({ goal }: Found) => goal.args?.[0] as Parsed;
  const isLabeled = (found: Found) => {
    const own = partsOf(subjectOf(found)).filter((part) => found.within.variableAt(part));
    const labeled = labelings.flatMap(({ goal }) => partsOf(goal.args?.at(-1) as Parsed));
    return own.some(({ term }) => labeled.some((part) => part.term === term));
  };
  const lists = declarations.filter(({ goal }) => indicatorAt(goal) !== "in/2");
  const generators = [declarations.filter(isLabeled), lists, declarations].find(({ length }) => length > 0);
  if (!generators) return [];
  const changes = generators.map((found): [Found, Edit] => {
    const { goal, within } = found;
    const subject = within.at(subjectOf(found));
    const generator = indicatorAt(goal) === "in/2" ? `indomain(${subject})` : `labeling([], ${subject})`;
    return [found, { from: goal.to, to: goal.to, insert: `, ${generator}` }];
  });
  const [[{ goal, within }, { insert }]] = changes;
  const words = prose`${code(insert.slice(2))} comes straight after ${within.quote(goal)}, so the constraints can only test.`;
  return [variant("Generate and test", words, setup, changes)];
}

export function* variantsOf(setup: Setup): Pausable<Variant[]> {
  if (!/label|table/.test(setup.program + setup.query)) return [];
  const world = yield* declaredWorld(setup);
  return [...otherLabelings(setup, world), ...untabled(setup, world)];
}

function otherLabelings(setup: Setup, world: World): Variant[] {
  const query = readQuery(setup.query, world.notation);
  if (!world.libraries.has("clpfd") || query instanceof SyntaxFault) return [];
  const sourceClauses = [
    ...sourceClausesOf(world, setup.program),
    new SourceClause(query, setup.query, null),
  ];
  const goalsIn = (part: "goals" | "conjuncts") =>
    sourceClauses.flatMap((within) =>
      within.clause?.isTranslated ? [] : within[part].map((goal) => ({ goal, within })),
    );
  const labelings = goalsIn("goals").filter(({ goal }) => /^label(\/1|ing\/2)$/.test(indicatorAt(goal)));
  return labelings.length === 0
    ? []
    : [...generateAndTest(labelings, goalsIn("conjuncts"), setup), ...otherSelection(labelings, setup)];
}
