// The better and better solutions that `labeling([min(C)], Xs)`, `minimize/2` and `maximize/2` go through.

import type { Improvement } from "../../../core/machine/events.ts";
import { isInteger, type Struct } from "../../../core/terms/term.ts";
import { code, type Code } from "../../../session/prose.ts";
import type { Node, Step } from "../../record/record.ts";
import { firstSubgoal } from "../../record/subgoals.ts";
import { builtinOf } from "../failure.ts";
import type { Propagation } from "./propagation.ts";
import { boundText } from "./values.ts";

const isRestarting = (node: Node) => /^m(in|ax)imize\/2$/.test(builtinOf(node));

/** `minimize/2` is written in Prolog and tells of none. It has one when what is left of it fails, behind its goal. */
export function improvementIn(step: Step, { printer }: Propagation): Improvement | undefined {
  if (!step.isLibrary) return step.events.find((event) => event.kind === "improvement");
  const name = /^(m(?:in|ax)imize)\/1$/.exec(builtinOf(step.node))?.[1];
  if (!name || step.next !== "S4") return undefined;
  let caller = step.node.parent;
  while (caller && !isRestarting(caller)) caller = caller.parent;
  const objective = caller && (firstSubgoal(caller.goal) as Struct).second;
  const value = objective && printer.resolver(step.node)(objective);
  return objective && value !== null && isInteger(value)
    ? { kind: "improvement", objective, value, isMinimum: name === "minimize" }
    : undefined;
}

export function improvementText(
  { objective, value }: Improvement,
  node: Node,
  propagation: Propagation,
): Code {
  return [...propagation.withNames(objective, node), ...code(` = ${boundText(value)}`)];
}

/** The bound that a round of `minimize/2` or `maximize/2` starts with. */
export function newBound(step: Step, propagation: Propagation): Code | null {
  if (!step.isLibrary || !isRestarting(step.node)) return null;
  const posting = propagation.eventsOf(step).findLast((event) => event.kind === "posting");
  return posting ? propagation.text(posting.constraint, step) : null;
}
