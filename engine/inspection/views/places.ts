// Where a thing is in the run and in the program, so that every view can point at it.

import { skipSilent, type Goal } from "../../core/machine/goal.ts";
import type { Procedure } from "../../core/machine/world.ts";
import type { Clause } from "../../core/program/clause.ts";
import { Predicate } from "../../core/program/predicate.ts";
import { nodeKey, type Node, type RunRecord } from "../record/record.ts";
import type { Range } from "../../core/syntax/source.ts";

export interface Place {
  /** The key of its node in the search tree. */
  readonly node?: string;
  /** Its text in the program. */
  readonly range?: Range;
  /** Where a click on it moves the cursor. */
  readonly step?: number;
}

export function rangeOf({ origin, parsed }: Goal["site"]): Range | undefined {
  return origin.text === "program" && parsed ? { from: parsed.from, to: parsed.to } : undefined;
}

export function clauseAround(text: Range | undefined, { programClauses }: RunRecord): Clause | undefined {
  return text && programClauses.find(({ range }) => range && range.from <= text.from && text.from < range.to);
}

/** A node, and the text of its first subgoal. */
export function placeOf(node: Node, step = node.step): Place {
  return { node: nodeKey(node), range: rangeOf(skipSilent(node.goal).site), step };
}

export function procedureOf(node: Node, { world, bindings }: RunRecord): Procedure | undefined {
  const { site, args } = skipSilent(node.goal);
  return site.kind === "call" ? world.procedureFor(site, args, bindings.at(node.step)) : undefined;
}

/** The clauses that the first subgoal of `node` could see. Null unless its predicate is run clause by clause. */
export function clausesAt(node: Node, record: RunRecord): Clause[] | null {
  const predicate = procedureOf(node, record);
  if (!(predicate instanceof Predicate) || (predicate.inLibrary && record.world.system.hidesLibrary))
    return null;
  if (!predicate.isDynamic) return predicate.clauses();
  const { generation } = record.steps[node.step];
  return record.clauses
    .filter(({ predicate: own, born, died }) => own === predicate && born <= generation && died > generation)
    .sort((a, b) => a.order - b.order);
}
