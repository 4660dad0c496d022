// The proof of one answer as a tree: each call on its branch, with the calls of its clause's body below it.
// A call that has taken an answer from a table stands for the derivation that first found that answer.

import { CollectionPhase } from "../../../core/machine/collecting.ts";
import { Test } from "../../../core/machine/control.ts";
import { countWhile } from "../../../core/terms/search.ts";
import { code } from "../../../session/prose.ts";
import { nodeKey, type Node, type Step } from "../../record/record.ts";
import { describeAlternative } from "../alternatives.ts";
import type { Box, Calls } from "../boxes/calls.ts";
import { rangeOf } from "../places.ts";
import type { Printer } from "../printer.ts";
import { entriesOf, NO_CHOICE, type TreeSource } from "./source.ts";

/** A call as it is on one branch. */
interface Claim {
  readonly box: Box;
  /** The step that takes the branch on from it. */
  readonly step: Step;
  /** The end of the branch, where the call has all its values. */
  readonly last: Node;
  readonly premises: Claim[];
  /** When it shows. */
  readonly from: number;
  /** The table that its answer is in. */
  readonly table?: string;
  /** Its derivation is elsewhere in the tree. */
  readonly isRepeat?: boolean;
}

/** The outermost calls on the branch to `last`, as far up as the root of its search. */
function claimsOn(last: Node, calls: Calls, { record }: Printer, from?: number): Claim[] {
  const path = [last];
  for (let node = last.parent; node && node !== last.scope?.opener; node = node.parent) path.push(node);
  path.reverse();
  const claims = new Map<Box | null, Claim>();
  const roots: Claim[] = [];
  path.slice(0, -1).forEach((node, i) => {
    const step = record.steps[path[i + 1].step];
    if (step.alternative instanceof Test && !step.alternative.held) return;
    for (const box of calls.calledAt[node.id] ?? []) {
      const claim = { box, step, last, premises: [], from: from ?? node.step };
      claims.set(box, claim);
      (claims.get(box.parent)?.premises ?? roots).push(claim);
    }
  });
  return roots;
}

/** Null if the record does not reach that answer, which is counted from 1. */
export function proofSource(answer: number, calls: Calls, printer: Printer): TreeSource | null {
  const { answerSteps, steps } = printer.record;
  if (answer < 1 || answer > answerSteps.length || !calls.readTo(answerSteps[answer - 1])) return null;
  const last = steps[answerSteps[answer - 1]].node;
  // Drawn each time that it is used, the derivations of a table could make the tree exponential.
  const drawn = new Set<Node>();
  const derived = (claim: Claim): Claim => {
    const table = printer.tables?.edge(claim.step);
    const found = printer.tables?.derivation(claim.step);
    if (!table || !found) return table ? { ...claim, table } : claim;
    if (drawn.has(found)) return { ...claim, table, isRepeat: true };
    drawn.add(found);
    return { ...claimsOn(found, calls, printer, claim.from)[0], table };
  };
  const roots = claimsOn(last, calls, printer);
  // Null stands for a query of several goals.
  const claims: (Claim | null)[] = [];
  const { entries, origins } = entriesOf<Claim | null>(
    roots.length === 1 ? roots[0] : null,
    (claim) => {
      claims.push(claim && derived(claim));
      return { kind: "goal", step: claim?.from ?? 0, outcome: claim && { step: claim.from, tone: "reason" } };
    },
    () => claims.at(-1)?.premises ?? roots,
  );
  // A derivation shows all at once, with the call that has taken its answer.
  const onBranch = entries.filter(({ id }) => (origins[id]?.last ?? last) === last);

  return {
    entries,
    isConjunctive: true,
    words: {
      content({ id }, _, room) {
        const claim = claims[id];
        return {
          pieces: [claim ? printer.term(claim.box.goal, claim.last, room) : code("the query")],
          more: 0,
        };
      },
      edge: () => ({ name: "", bindings: [] }),
      note({ id }) {
        const claim = claims[id];
        const reason = claim ? code(printer.constraints?.edge(claim.step, [])?.name ?? reasonFor(claim)) : [];
        return { long: reason, short: reason };
      },
      alternative: () => "",
    },
    keyOf({ id }) {
      const claim = claims[id];
      return `proof-${claim?.box.number ?? 0}${claim && claim.last !== last ? `-${claim.last.id}` : ""}`;
    },
    placeOf({ id }) {
      const claim = claims[id];
      if (!claim) return { step: 0 };
      const { box, step } = claim;
      const range = describeAlternative(step.alternative, box.node).range ?? rangeOf(box.site);
      return { node: nodeKey(box.node), step: step.number, range };
    },
    currentAt: (cursor) =>
      cursor <= last.step ? (onBranch[countWhile(onBranch, ({ step }) => step < cursor) - 1] ?? null) : null,
    momentAt: () => NO_CHOICE,
  };
}

function reasonFor({ box: { site, isLibrary }, step: { alternative }, table, isRepeat }: Claim): string {
  const clause = alternative?.clause;
  if (clause)
    return `${clause.body.length === 0 ? "fact" : "rule"} #${clause.number}${table ? `, ${table}` : ""}`;
  if (table) return `from ${table}${isRepeat ? " again" : ""}`;
  if (site.kind === "not") return "its goal has no proof";
  return isLibrary ? "library" : alternative instanceof CollectionPhase ? "all solutions" : "built-in";
}
