// A tree with only some of its entries kept. What is left out becomes wedges and gaps, so that nothing is lost from sight.

import { contains, isNode, type Entry } from "../views/tree/source.ts";
import type { Span, Tally } from "./tally.ts";

/** A `wedge` is one or more whole subtrees side by side. A `gap` is a stretch of a branch, with all that hangs from it. */
export interface Piece extends Span {
  readonly kind: "entry" | "wedge" | "gap";
  /** The first that it stands for. */
  readonly entry: Entry;
  readonly children: Piece[];
}

/** More subtrees in a row share one wedge. */
const MOST_APART = 4;
/** A shorter stretch takes no more room than its gap would. */
const LEAST_GAP = 2;

export function piecesOf({ entries, future }: Tally, wanted: readonly Entry[]): Piece {
  const kept = withForks([entries[0], ...wanted]);
  const pieceOf = (entry: Entry, kind: Piece["kind"] = "entry", end = entry.end): Piece => ({
    kind,
    entry,
    id: entry.id,
    end,
    children: [],
  });
  const addWedges = (parent: Piece, until: number) => {
    const [run, coming]: Entry[][] = [[], []];
    for (let id = parent.children.at(-1)?.end ?? parent.id + 1; id < until; id = entries[id].end) {
      if (id < future) run.push(entries[id]);
      else if (coming.push(entries[id]) === MOST_APART) break;
    }
    const wedges =
      run.length > MOST_APART
        ? [pieceOf(run[0], "wedge", run[run.length - 1].end)]
        : run.map((entry) => pieceOf(entry, entry.end > entry.id + 1 ? "wedge" : "entry"));
    parent.children.push(...wedges, ...coming.map((entry) => pieceOf(entry)));
  };

  const root = pieceOf(kept[0]);
  const open = [root];
  for (const entry of kept.slice(1)) {
    while (!contains(open[open.length - 1], entry))
      addWedges(open[open.length - 1], (open.pop() as Piece).end);
    const parent = open[open.length - 1];
    const [piece, top] = [pieceOf(entry), ancestorAt(entry, parent.entry.depth + 1)];
    addWedges(parent, top.id);
    parent.children.push(top === entry ? piece : { ...pieceOf(top, "gap"), children: [piece] });
    open.push(piece);
  }
  for (const piece of open.reverse()) addWedges(piece, piece.end);
  return root;
}

function ancestorAt(entry: Entry, depth: number): Entry {
  while (entry.depth > depth) entry = entry.parent as Entry;
  return entry;
}

/** In order, with the nodes at which the ways to them part, and with stretches too short for a gap. */
function withForks(wanted: readonly Entry[]): Entry[] {
  const inOrder = (all: Iterable<Entry>) => [...new Set(all)].sort((a, b) => a.id - b.id);
  const sorted = inOrder(wanted);
  const kept = new Set(sorted);
  for (let i = 1; i < sorted.length; i++) {
    let fork = sorted[i - 1];
    while (!contains(fork, sorted[i])) fork = fork.parent as Entry;
    kept.add(fork);
  }
  for (const { parent } of [...kept]) {
    const stretch: Entry[] = [];
    for (let each = parent; each && !kept.has(each) && stretch.length < LEAST_GAP; each = each.parent)
      stretch.push(each);
    if (stretch.length < LEAST_GAP) for (const each of stretch) kept.add(each);
  }
  return inOrder(kept);
}

/** Parents first. */
export function preorder<Tree extends { readonly children: readonly Tree[] }>(root: Tree): Tree[] {
  const all: Tree[] = [];
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    all.push(next);
    for (let i = next.children.length - 1; i >= 0; i--) pending.push(next.children[i]);
  }
  return all;
}

/** What a wedge or a gap hides, by one of the tally's counts. */
export function hiddenIn(piece: Piece, count: (span: Span) => number): number {
  return count(piece) - (piece.kind === "gap" ? count(piece.children[0]) : 0);
}

/** Whether it is, or holds, a node. Clashes and untried alternatives are the first to go when room is short. */
export function hasNodes(piece: Piece, tally: Tally): boolean {
  return piece.kind === "entry" ? isNode(piece.entry) : tally.nodesIn(piece) > 0;
}
