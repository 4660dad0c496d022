import type { Action, Alternative } from "../../core/machine/alternative.ts";
import { Builtin } from "../../core/machine/builtin.ts";
import { Branch } from "../../core/machine/control.ts";
import { Round } from "../../core/machine/deepening.ts";
import { skipSilent, type Goal } from "../../core/machine/goal.ts";
import { ClauseAlternative } from "../../core/machine/reduction.ts";
import type { Node, RunRecord, StackEntry, Step } from "../record/record.ts";
import { firstSubgoal } from "../record/subgoals.ts";
import type { Range } from "../../core/syntax/source.ts";
import { functorOf, type Callable } from "../../core/terms/term.ts";
import { codeText, type Code } from "../../session/prose.ts";
import { decisionOf } from "./constraint-words.ts";
import { predicateName, type Printer } from "./printer.ts";

export interface AlternativeView {
  /** As the package reports it: `has_p/2#3`, `;#2`, `between/3`. */
  readonly name: string;
  /** As it is drawn: `3`, `else`, `more`. */
  readonly label: string;
  /** The label of a branch of labeling, as program text. */
  readonly decision?: Code;
  /** Its text in the program, if it has any. */
  readonly range?: Range;
}

/** Clauses and branches can be counted ahead. The solutions of a built-in cannot: only the machine may ask for them. */
export function isCountable(
  alternative: Alternative | null,
): alternative is Alternative & (ClauseAlternative | Branch) {
  return alternative instanceof ClauseAlternative || alternative instanceof Branch;
}

/** The branches of labeling can be, too. */
export function isKnownAhead(alternative: Alternative | null): alternative is Alternative {
  return isCountable(alternative) || decisionOf(alternative) !== null;
}

export function waitingOf(alternative: Alternative | null): Action["waiting"] {
  return (alternative as Action | null)?.waiting;
}

export function isLoop(alternative: Alternative | null): boolean {
  return alternative instanceof Builtin && alternative.step === "S3";
}

/** The number of the round that a step of a loop began. Null if it ended the loop. */
export function loopRound({ node, reached }: Step): number | null {
  const { site, next } = skipSilent(node.goal);
  let cell: Goal | null = reached?.goal ?? null;
  while (cell && cell !== next && cell.next !== next) cell = cell.next;
  return cell !== next && cell?.site.kind === "call" && cell.site.loop && site.kind === "call"
    ? (site.loop?.rounds ?? 0) + 1
    : null;
}

export function subjectOf(node: Node): string {
  // A repeat is the negation that Logpro's `not` has become.
  const { goal } = (node.isRepeat && node.parent) || node;
  return predicateName(functorOf(firstSubgoal(goal) as Callable));
}

/** Only with a printer does a branch of labeling read as its decision. */
export function describeAlternative(
  alternative: Alternative | null,
  node: Node,
  printer?: Printer,
): AlternativeView {
  const decision = decisionOf(alternative);
  if (decision && printer?.constraints) {
    const spans = printer.constraints.decision(decision, node);
    return { name: codeText(spans), label: codeText(spans), decision: spans };
  }
  if (alternative?.clause) {
    const { functor, number, range } = alternative.clause;
    const label = alternative instanceof ClauseAlternative ? `${number}` : `${number}+`;
    return { name: `${predicateName(functor)}#${label}`, label, range };
  }
  if (alternative instanceof Round) return { name: `round#${alternative.bound}`, label: "deeper" };
  if (!(alternative instanceof Branch))
    return { name: subjectOf(node), label: waitingOf(alternative)?.label ?? "more" };
  const { site, index, body } = alternative;
  const labels = { or: [], if: ["if", "else"], not: ["try", "no proof"] }[site.kind];
  const [first, last] = [body.at(0)?.parsed, body.at(-1)?.parsed];
  const range =
    first && last && site.origin.text === "program" ? { from: first.from, to: last.to } : undefined;
  return { name: `;#${index + 1}`, label: labels[index] ?? `${index + 1}`, range };
}

/** At most `limit` alternatives from this one on, and whether there are more. */
export function alternativesFrom(
  first: Alternative | null,
  node: Node,
  limit: number,
  printer?: Printer,
): { shown: AlternativeView[]; hasMore: boolean } {
  if (!(printer ? isKnownAhead : isCountable)(first))
    return { shown: [describeAlternative(first, node)], hasMore: false };
  const shown: AlternativeView[] = [];
  let next: Alternative | null = first;
  for (; next && shown.length < limit; next = next.rest())
    shown.push(describeAlternative(next, node, printer));
  return { shown, hasMore: next !== null };
}

/** Those that wait behind the one being tried. */
export function waitingBehind(tried: Alternative | null, node: Node, limit: number) {
  if (!isCountable(tried)) return alternativesFrom(tried, node, limit);
  const rest = tried.rest();
  return rest ? alternativesFrom(rest, node, limit) : { shown: [], hasMore: false };
}

/** The entries that a step has taken off ChPSt, newest first. */
export function removedBy({ number, stack }: Step, { steps }: RunRecord, limit: number): StackEntry[] {
  const removed: StackEntry[] = [];
  let entry = number > 0 ? steps[number - 1].stack : null;
  for (; entry && entry.number > (stack?.number ?? 0) && removed.length < limit; entry = entry.below)
    removed.push(entry);
  return removed;
}
