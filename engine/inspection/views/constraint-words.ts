// What the views ask about a run with constraints. The answers are in constraints/, which the page fetches with the solver.

import type { Alternative } from "../../core/machine/alternative.ts";
import type { Decision } from "../../core/machine/events.ts";
import type { Var } from "../../core/terms/term.ts";
import type { Code, Prose } from "../../session/prose.ts";
import type { Node, Step } from "../record/record.ts";
import type { Printer } from "./printer.ts";
import type { Edge } from "./tree/source.ts";

/** Each returns null where constraints have no hand in the matter. */
export interface ConstraintWords {
  sentence(step: Step): Prose | null;
  /** An optimisation has found its best solution so far. */
  isImprovement(step: Step): boolean;
  deadEnd(step: Step): { readonly long: Prose; readonly short: Prose } | null;
  /** The branch of labeling that a step takes, or the bound that it sets, and what else that binds. */
  edge(step: Step, bindings: readonly Code[]): Edge | null;
  /** The call of labeling that is first at a node, without names for its open variables, if they make it too long. */
  briefly(node: Node, room: number): Code | null;
  /** Such as `X ≠ 3`. */
  decision(decision: Decision, node: Node): Code;
  /** What waits behind `tried`, if that is a phase of an optimisation. */
  nextPhase(tried: Alternative | null, node: Node): string | null;
  /** For a variable without a name that is an element of a list with one. */
  elementName(variable: Var, birthplace: Node): string | null;
}

let make: ((printer: Printer) => ConstraintWords) | null = null;

export function provideConstraintWords(maker: typeof make): void {
  make = maker;
}

export function constraintWordsFor(printer: Printer): ConstraintWords | null {
  return make && printer.record.world.libraries.has("clpfd") ? make(printer) : null;
}

/** The branch of labeling that a step has tried. */
export function decisionIn({ events, isLibrary }: Step): Decision | undefined {
  return isLibrary ? undefined : events.find((event) => event.kind === "decision");
}

/** Null unless it is a branch of labeling. */
export function decisionOf(alternative: Alternative | null): Decision | null {
  return (alternative && "decision" in alternative && alternative.decision) || null;
}
