import { portTable } from "../views/boxes/trace.ts";
import { proofAt } from "../views/proof.ts";
import type { Viewer } from "../views/snapshot.ts";
import { stepTable } from "../views/step-table.ts";
import type { UnifyView } from "../views/unify/pairs.ts";
import { dotOf } from "./dot.ts";
import { svgOf } from "./svg.ts";
import { stepsText, traceText } from "./tables.ts";
import { beamerOf, fitsSlide, tikzOf } from "./tikz.ts";
import { blanked, searchTree, termTrees, UNFOLDED_NODES, type Tree } from "./trees.ts";

export const FORMATS = { svg: svgOf, tikz: tikzOf, beamer: beamerOf, dot: dotOf };
export type Format = keyof typeof FORMATS;

export interface ExportRequest {
  readonly subject: "tree" | "proof" | "terms" | "steps" | "trace";
  /** For a drawing. A table is always text. */
  readonly format: Format;
  readonly cursor: number;
  /** As far as the record goes, and not only to the cursor. */
  readonly isWhole: boolean;
  readonly isBlank: boolean;
  readonly isFirstOnly: boolean;
}

export interface Exported {
  /** Null if there is nothing of the kind. */
  readonly text: string | null;
  /** What is left out, or why there is nothing. */
  readonly remark?: string;
}

const TITLES = { tree: "Search tree", proof: "Proof tree", terms: "Term trees" };
const TABLED_STEPS = 2000;

function drawn(trees: Tree[], { subject, format, isBlank }: ExportRequest): string {
  return FORMATS[format](isBlank ? trees.map(blanked) : trees, TITLES[subject as keyof typeof TITLES]);
}

export function exportTerms(view: UnifyView | null, order: ExportRequest): Exported {
  return view
    ? { text: drawn(termTrees(view.nodes), order) }
    : { text: null, remark: "Nothing has been unified yet. Step on, or type two terms in the Unify view." };
}

/** The proof with all its folds opened, as far as the limit. */
function proofTree({ calls, printer, record }: Viewer, cursor: number): Tree | undefined {
  const opened: Record<string, number> = {};
  for (;;) {
    const tree = proofAt(cursor, record.length, opened, calls, printer)?.tree;
    const folds = tree?.filter(({ kind }) => kind === "summary" || kind === "gap") ?? [];
    if (!tree || folds.length === 0 || tree.length > UNFOLDED_NODES / 2) return tree;
    for (const { key } of folds) opened[key] = (opened[key] ?? 0) + 1;
  }
}

export function exportRun(viewer: Viewer, order: ExportRequest): Exported {
  const { record, calls, printer } = viewer;
  const { subject, cursor, isWhole, isFirstOnly } = order;
  if (subject === "steps" || subject === "trace") {
    const last = isWhole ? record.length : cursor;
    const until = Math.min(last, TABLED_STEPS);
    const text =
      subject === "steps" ? stepsText(stepTable(record, until)) : traceText(portTable(calls, printer, until));
    return {
      text,
      ...(until < last && { remark: `It covers the first ${TABLED_STEPS.toLocaleString("en")} steps.` }),
    };
  }
  const tree =
    subject === "proof"
      ? proofTree(viewer, cursor)
      : searchTree(viewer, isFirstOnly, isWhole ? undefined : cursor);
  if (!tree) return { text: null, remark: "A proof needs an answer, and this run has none." };
  const isFolded = tree.some(({ kind }) => kind === "summary" || kind === "gap");
  const remarks = [
    isFolded && "The tree is too large to draw whole, so parts of it are folded.",
    order.format === "beamer" &&
      !fitsSlide(tree) &&
      "On one slide, this tree is too small to read. Export fewer steps, or a smaller query.",
  ];
  return { text: drawn([tree], order), remark: remarks.filter(Boolean).join(" ") || undefined };
}
