// A term as a tree to draw.

import { nameIn, showing } from "../../../core/syntax/notation.ts";
import { writeTerm, type WriteOptions } from "../../../core/syntax/writer.ts";
import { CONS, NIL } from "../../../core/terms/symbols.ts";
import { deref, Struct, Var, type Term } from "../../../core/terms/term.ts";
import { APPLICATION, CONTEXT, HEDGE, SEGMENT, SEQUENCE } from "../../../core/terms/patterns.ts";

export interface TermNode {
  readonly id: number;
  readonly parent: number | null;
  readonly label: string;
  readonly isVariable: boolean;
  /** The end of the label that renaming has added. */
  readonly suffix?: string;
  /** It is what follows the bar of a list. */
  readonly isTail: boolean;
}

/** A subterm, and the nodes that show it. */
export interface Position {
  readonly term: Term;
  ids: number[];
  /** Missing below an ellipsis. */
  args?: Position[];
  /** What hangs from its node: the arguments, or the elements of a list. */
  items?: Position[];
}

export interface TreeLimits {
  /** A compound is an ellipsis once the nodes and the compounds among them come to this many. */
  readonly opened: number;
  /** With this many nodes, an ellipsis stands for all the arguments of a compound. */
  readonly nodes: number;
  readonly children: number;
  /** In characters. */
  readonly label: number;
  /** A term that turns up inside itself is a leaf with its name. Otherwise it is unrolled until the room is used. */
  readonly endsAtCycles?: boolean;
}

const SIDE_BY_SIDE: TreeLimits = { opened: 45, nodes: Infinity, children: 12, label: 14 };

/** Adds the nodes of a term to `nodes`. Unless `isCanonical`, the elements of a list hang side by side from one node. */
export function buildTermTree(
  term: Term,
  nodes: TermNode[],
  writing: WriteOptions,
  isCanonical: boolean,
  limits = SIDE_BY_SIDE,
): Position {
  const resolve = showing(writing.notation, writing.resolve ?? deref);
  const limit = nodes.length + limits.opened;
  const end = nodes.length + limits.nodes;
  const label = (leaf: Term) => writeTerm(leaf, { ...writing, priority: undefined, room: limits.label });
  const add = (parent: number | null, text: string, isVariable = false, isTail = false) =>
    nodes.push({
      id: nodes.length,
      parent,
      label: text,
      isVariable,
      isTail,
      suffix: writing.suffixOf?.(text),
    }) - 1;

  const compounds = new Map<number, Term>();
  const isAbove = (subterm: Term, parent: number | null) => {
    for (let id = limits.endsAtCycles ? parent : null; id !== null; id = nodes[id].parent)
      if (compounds.get(id) === subterm) return true;
    return false;
  };

  // Breadth first, so that what does not fit is the deepest part.
  const pending: Position[] = [];
  const place = (given: Term, parent: number | null, isTail = false): Position => {
    const subterm = resolve(given);
    if (
      subterm instanceof Struct &&
      (subterm.functor === SEQUENCE || (subterm.functor === SEGMENT && writing.notation.variables))
    )
      return { term: subterm, ids: [add(parent, label(subterm), true)] };
    if (!(subterm instanceof Struct))
      return { term: subterm, ids: [add(parent, label(subterm), subterm instanceof Var, isTail)] };
    if (isAbove(subterm, parent)) {
      const name = writing.nameOfCycle?.(subterm);
      return { term: subterm, ids: [add(parent, name ?? "…", name !== undefined, isTail)] };
    }
    if (nodes.length + pending.length >= limit) return { term: subterm, ids: [add(parent, "…")] };
    const { functor, args } = subterm;
    const name = hasVariableName(subterm)
      ? label(args[0])
      : functor.atom === HEDGE
        ? "(…)"
        : functor === CONS && !isCanonical
          ? "[…]"
          : label(nameIn(writing.notation, functor));
    return pending[
      pending.push({ term: subterm, ids: [add(parent, name, hasVariableName(subterm), isTail)] }) - 1
    ];
  };

  const spread = (list: Position) => {
    const [parent] = list.ids;
    const first = nodes.length;
    const cells: Position[] = [];
    for (let cell = list; cell.term instanceof Struct; cell = cell.args[1]) {
      const [element, tail] = cell.term.args.map(resolve);
      const isCell = tail instanceof Struct && tail.functor === CONS && !isAbove(tail, parent);
      cells.push(cell);
      cell.args = [place(element, parent), { term: tail, ids: [parent] }];
      if (isCell && cells.length < limits.children) continue;
      if (tail !== NIL)
        cell.args[1] = isCell ? { term: tail, ids: [add(parent, "…")] } : place(tail, parent, true);
      break;
    }
    list.items = cells.map(({ args }) => (args as Position[])[0]);
    const children = nodes.slice(first).map(({ id }) => id);
    cells.forEach((cell, i) => i > 0 && (cell.ids = children.slice(i)));
  };

  const root = place(term, null);
  for (const position of pending) {
    const { functor, args } = position.term as Struct;
    compounds.set(position.ids[0], position.term);
    if (nodes.length >= end) {
      add(position.ids[0], "…");
    } else if (functor === CONS && !isCanonical) {
      spread(position);
    } else {
      position.items = position.args = args
        .slice(Number(hasVariableName(position.term as Struct)), limits.children)
        .map((arg) => place(arg, position.ids[0]));
      if (args.length > limits.children) add(position.ids[0], "…");
    }
  }
  return root;
}

/** It is written as a variable with arguments. */
export function hasVariableName({ functor }: Struct): boolean {
  return functor === CONTEXT || functor.atom === APPLICATION;
}
