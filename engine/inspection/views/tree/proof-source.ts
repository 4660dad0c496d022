// The proof of one answer as a tree: each call on its branch, with the calls of its clause's body below it.

import { CollectionPhase } from "../../../core/machine/collecting.ts";
import { Test } from "../../../core/machine/control.ts";
import { countWhile } from "../../../core/terms/search.ts";
import { code } from "../../../session/prose.ts";
import { nodeKey, pathTo, type Step } from "../../record/record.ts";
import { describeAlternative } from "../alternatives.ts";
import type { Box, Calls } from "../boxes/calls.ts";
import { rangeOf } from "../places.ts";
import type { Printer } from "../printer.ts";
import { entriesOf, NO_CHOICE, type TreeSource } from "./source.ts";

/** Null if the record does not reach that answer, which is counted from 1. */
export function proofSource(answer: number, calls: Calls, printer: Printer): TreeSource | null {
  const { answerSteps, steps } = printer.record;
  if (answer < 1 || answer > answerSteps.length || !calls.readTo(answerSteps[answer - 1])) return null;
  const last = steps[answerSteps[answer - 1]].node;
  const path = pathTo(last);
  const stepOf = ({ node }: Box) => steps[path[node.depth + 1].step];
  const premises = new Map<Box | null, Box[]>();
  for (const box of path.flatMap((node) => calls.calledAt[node.id] ?? [])) {
    const { alternative } = stepOf(box);
    if (alternative instanceof Test && !alternative.held) continue;
    if (!premises.get(box.parent)?.push(box)) premises.set(box.parent, [box]);
  }
  // Null stands for a query of several goals.
  const roots = premises.get(null) ?? [];
  const { entries, origins } = entriesOf<Box | null>(
    roots.length === 1 ? roots[0] : null,
    (box) => ({
      kind: "goal",
      step: box?.node.step ?? 0,
      outcome: box && { step: box.node.step, tone: "reason" },
    }),
    (box) => premises.get(box) ?? [],
  );

  return {
    entries,
    isConjunctive: true,
    words: {
      content({ id }, _, room) {
        const box = origins[id];
        return { pieces: [box ? printer.term(box.goal, last, room) : code("the query")], more: 0 };
      },
      edge: () => ({ name: "", bindings: [] }),
      note({ id }) {
        const box = origins[id];
        const reason = box
          ? code(printer.constraints?.edge(stepOf(box), [])?.name ?? reasonFor(box, stepOf(box)))
          : [];
        return { long: reason, short: reason };
      },
      alternative: () => "",
    },
    keyOf: ({ id }) => `proof-${origins[id]?.number ?? 0}`,
    placeOf({ id }) {
      const box = origins[id];
      if (!box) return { step: 0 };
      const { number, alternative } = stepOf(box);
      const range = describeAlternative(alternative, box.node).range ?? rangeOf(box.site);
      return { node: nodeKey(box.node), step: number, range };
    },
    currentAt: (cursor) =>
      cursor <= last.step ? (entries[countWhile(entries, ({ step }) => step < cursor) - 1] ?? null) : null,
    momentAt: () => NO_CHOICE,
  };
}

function reasonFor({ site, isLibrary }: Box, { alternative }: Step): string {
  if (alternative?.clause)
    return `${alternative.clause.body.length === 0 ? "fact" : "rule"} #${alternative.clause.number}`;
  if (site.kind === "not") return "its goal has no proof";
  return isLibrary ? "library" : alternative instanceof CollectionPhase ? "all solutions" : "built-in";
}
