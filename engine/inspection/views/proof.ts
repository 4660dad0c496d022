// The proof of one answer: the calls on its branch, and the substitutions made along it.

import { CollectionPhase } from "../../core/machine/collecting.ts";
import { Test } from "../../core/machine/control.ts";
import { nodeKey, pathTo, type Node, type Step } from "../record/record.ts";
import { countWhile } from "../../core/terms/search.ts";
import { describeAlternative } from "./alternatives.ts";
import type { Box, Calls } from "./boxes/calls.ts";
import { rangeOf, type Place } from "./places.ts";
import type { Printer } from "./printer.ts";
import { code, counted, type Code } from "../../session/prose.ts";
import type { Opened, TreeItem } from "./tree/items.ts";
import { wrapped } from "./tree/wrapping.ts";

export interface Substitution extends Place {
  readonly number: number;
  readonly bindings: readonly Code[];
  /** `answer(...)` with this and all earlier substitutions applied. */
  readonly result: Code;
}

export interface ProofView {
  /** Which answer it is, counted from 1. */
  readonly answer: number;
  readonly tree: readonly TreeItem[];
  readonly start: Code;
  readonly substitutions: readonly Substitution[];
  /** How many steps of the branch come after those listed. */
  readonly stepsLeft: number;
  readonly end: Code;
}

const DRAWN = 24;
const PREMISES = 12;
const LISTED = 60;
const ROOM = 36;

/** The proof of the first answer at or after the cursor, or else of the last. Only those up to step `until` count. */
export function proofAt(
  cursor: number,
  until: number,
  opened: Opened,
  calls: Calls,
  printer: Printer,
): ProofView | null {
  const { answerSteps, steps } = printer.record;
  const known = countWhile(answerSteps, (step) => step <= until);
  const index = Math.min(
    countWhile(answerSteps, (step) => step < cursor),
    known - 1,
  );
  if (index < 0 || !calls.readTo(answerSteps[index])) return null;
  const path = pathTo(steps[answerSteps[index]].node);

  const substitutions: Substitution[] = [];
  let depth = 1;
  for (; depth < path.length && substitutions.length < LISTED * (1 + (opened.substitutions ?? 0)); depth++) {
    const node = path[depth];
    const bindings = printer.bindings(node, " = ", ROOM);
    const { range } = describeAlternative(steps[node.step].alternative, path[depth - 1]);
    const place = { node: nodeKey(node), step: node.step, range };
    if (bindings.length > 0)
      substitutions.push({
        ...place,
        number: substitutions.length + 1,
        bindings,
        result: printer.answerAt(node),
      });
  }
  return {
    answer: index + 1,
    tree: proofTree(path, cursor, opened, calls, printer),
    start: printer.answerAt(path[0]),
    substitutions,
    stepsLeft: path.length - depth,
    end: printer.answerAt(path[path.length - 1]),
  };
}

function proofTree(path: Node[], cursor: number, opened: Opened, calls: Calls, printer: Printer): TreeItem[] {
  const last = path[path.length - 1];
  const stepOf = ({ node }: Box) => printer.record.steps[path[node.depth + 1].step];
  const premises = new Map<Box | null, Box[]>();
  const sizes = new Map<Box | null, number>();
  const boxes = path
    .flatMap((node) => calls.calledAt[node.id] ?? [])
    .filter((box) => {
      const { alternative } = stepOf(box);
      return !(alternative instanceof Test) || alternative.held;
    });
  for (const box of boxes) if (!premises.get(box.parent)?.push(box)) premises.set(box.parent, [box]);
  for (const box of boxes.toReversed())
    sizes.set(box.parent, (sizes.get(box.parent) ?? 0) + (sizes.get(box) ?? 0) + 1);

  const current = boxes.findLast((box) => box.node.step < cursor);
  const itemOf = (box: Box, parent: string | null): TreeItem => ({
    key: `proof-${box.number}`,
    node: nodeKey(box.node),
    parent,
    kind: "goal",
    lines: wrapped(
      [printer.term(box.goal, last, ROOM * 4 ** (opened[`text-proof-${box.number}`] ?? 0))],
      ROOM,
    ),
    edge: [],
    reason: reasonFor(box, stepOf(box)),
    isOnPath: box.node.step < cursor,
    isCurrent: box === current && cursor <= last.step,
    step: stepOf(box).number,
    range: describeAlternative(stepOf(box).alternative, box.node).range ?? rangeOf(box.site),
  });

  const roots = premises.get(null) ?? [];
  const query: TreeItem = {
    key: "proof-0",
    parent: null,
    kind: "goal",
    lines: [code("the query")],
    edge: [],
    isOnPath: true,
    step: 0,
  };
  const items = [roots.length === 1 ? itemOf(roots[0], null) : query];
  // Breadth first, so that what is folded is the deepest part.
  const pending: [Box | null, string][] = [[roots.length === 1 ? roots[0] : null, items[0].key]];
  const budgets = new Map<Box | null, { left: number }>([[pending[0][0], { left: DRAWN }]]);
  for (const [box, parent] of pending) {
    const key = `rest-${parent}`;
    const own = premises.get(box) ?? [];
    const budget = opened[key] ? { left: DRAWN / 2 } : (budgets.get(box) as { left: number });
    const shown =
      budget.left > 0 || sizes.get(box) === 1 ? own.slice(0, PREMISES * (1 + (opened[key] ?? 0))) : [];
    budget.left -= shown.length;
    for (const premise of shown) {
      items.push(itemOf(premise, parent));
      pending.push([premise, `proof-${premise.number}`]);
      budgets.set(premise, budget);
    }
    const hidden = own.slice(shown.length).reduce((sum, premise) => sum + 1 + (sizes.get(premise) ?? 0), 0);
    if (hidden > 0)
      items.push({ key, parent, kind: "summary", lines: [code(counted(hidden, "more goal"))], edge: [] });
  }
  return items;
}

function reasonFor({ site, isLibrary }: Box, { alternative }: Step): string {
  if (alternative?.clause)
    return `${alternative.clause.body.length === 0 ? "fact" : "rule"} #${alternative.clause.number}`;
  if (site.kind === "not") return "its goal has no proof";
  return isLibrary ? "library" : alternative instanceof CollectionPhase ? "all solutions" : "built-in";
}
