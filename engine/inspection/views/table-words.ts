// What the views ask about a run with tables. The answers are in tables/, which the page fetches only for such a run.

import type { Var } from "../../core/terms/term.ts";
import type { Prose } from "../../session/prose.ts";
import type { Node, Scope, Step } from "../record/record.ts";
import type { Printer } from "./printer.ts";

/** Each returns null where tables have no hand in the matter. */
export interface TableWords {
  sentence(step: Step): Prose | null;
  deadEnd(step: Step): { readonly long: Prose; readonly short: Prose } | null;
  /** The table that a step takes an answer from, or the round that it begins. */
  edge(step: Step): string | null;
  frameTitle(scope: Scope): string | null;
  /** For a node whose first subgoal meets no clause, because it reads or fills a table. */
  remark(node: Node): Prose | null;
  /** The node at which the answer that a step takes was first found. */
  derivation(step: Step): Node | null;
  /** For a variable of a call that is searched again. */
  variableName(variable: Var, birthplace: Node): string | null;
}

let make: ((printer: Printer) => TableWords) | null = null;

export function provideTableWords(maker: typeof make): void {
  make = maker;
}

export const tableWordsFor = (printer: Printer) => make && make(printer);
