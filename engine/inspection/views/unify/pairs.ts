// Unification as on paper: pair by pair, from the left.

import type { WriteOptions } from "../../../core/syntax/writer.ts";
import { CONS } from "../../../core/terms/symbols.ts";
import { deref, sameConstant, Struct, Var, type Term } from "../../../core/terms/term.ts";
import { someSubterm } from "../../../core/terms/walk.ts";
import { predicateName } from "../printer.ts";
import { code, codeOf, prose, type Code, type Prose } from "../../../session/prose.ts";
import { buildTermTree, type Position, type TermNode } from "./term-tree.ts";

export interface Pairing {
  readonly kind: "agree" | "bind" | "clash";
  /** The nodes that are compared. */
  readonly ids: readonly number[];
  readonly words: Prose;
  /** For a binding: the variable's name, and the nodes of its value. */
  readonly taken?: { readonly name: string; readonly ids: readonly number[] };
  /** For a context: its nodes, and the root of what fills its hole. */
  readonly context?: { readonly ids: readonly number[]; readonly hole: number };
}

export interface UnifyView {
  /** The two terms, and perhaps what both become. */
  readonly terms: readonly Code[];
  /** One tree for each, in the same order. */
  readonly nodes: readonly TermNode[];
  readonly pairings: readonly Pairing[];
  /** Unknown if there were too many pairs to follow. */
  readonly outcome: "unifier" | "failure" | "unknown";
  readonly unifier: readonly Code[];
  /** Set where there can be several: which this is, from 1, and whether another is known to follow. */
  readonly among?: { readonly noun: string; readonly number: number; readonly hasNext: boolean };
}

export interface UnifyOptions {
  readonly isCanonical: boolean;
  readonly occursCheck: boolean;
}

const PAIRINGS = 200;
const ROOM = 30;
const TITLE_ROOM = 90;

export function unifyInPairs(left: Term, right: Term, given: WriteOptions, options: UnifyOptions): UnifyView {
  const past = given.resolve ?? deref;
  // With no segments in them, the terms are first-order, and are shown so.
  const writing = {
    ...given,
    notation: { ...given.notation, simplify: undefined },
    ignoreOperators: options.isCanonical,
    showsCells: options.isCanonical,
    room: ROOM,
  };
  const nodes: TermNode[] = [];
  const pending = [[left, right].map((term) => buildTermTree(term, nodes, writing, options.isCanonical))];
  const values = new Map<Term, Position>();
  const valueOf = (position: Position) => {
    while (values.has(position.term)) position = values.get(position.term) as Position;
    return position;
  };
  const resolve = (term: Term) => valueOf({ term: past(term), ids: [] }).term;
  const show = (term: Term) => codeOf(term, { ...writing, resolve });
  const argument = ({ term, ids, args }: Position, i: number) =>
    args?.[i] ?? { term: past((term as Struct).args[i]), ids };
  const entered: Term[][] = [];

  function compare(a: Position, b: Position): Omit<Pairing, "ids"> {
    const [x, y] = [a.term, b.term];
    if (sameConstant(x, y)) return { kind: "agree", words: prose`${show(x)} and ${show(y)} are the same.` };
    if (y instanceof Var && !(x instanceof Var && x.id > y.id)) return bind(y, a);
    if (x instanceof Var) return bind(x, b);
    if (!(x instanceof Struct && y instanceof Struct))
      return { kind: "clash", words: prose`${show(x)} and ${show(y)} clash.` };
    const [ours, theirs] = [x, y].map(({ functor }) => code(predicateName(functor)));
    if (x.functor !== y.functor)
      return { kind: "clash", words: prose`The functors ${ours} and ${theirs} clash.` };
    if (entered.some(([p, q]) => p === x && q === y))
      return { kind: "agree", words: ["This pair has been met before."] };
    entered.push([x, y]);
    for (let i = Math.min(x.args.length, PAIRINGS) - 1; i >= 0; i--)
      pending.push([argument(a, i), argument(b, i)]);
    const words =
      x.functor === CONS && !options.isCanonical
        ? ["Both are lists with a first element, so the heads and then the tails are paired."]
        : prose`Both have the functor ${ours}, so their arguments are paired.`;
    return { kind: "agree", words };
  }

  function bind(variable: Var, value: Position): Omit<Pairing, "ids"> {
    const [name, text] = [show(variable), show(value.term)];
    const occurs = someSubterm([value.term], (part) => part === variable, resolve);
    if (occurs && options.occursCheck)
      return { kind: "clash", words: prose`${name} occurs in ${text}, so the occurs check fails.` };
    values.set(variable, value);
    return {
      kind: "bind",
      words: prose`${name} is bound to ${text}.${occurs ? " With no occurs check, that makes a cyclic term." : ""}`,
      taken: { name: writing.nameOf(variable), ids: value.ids },
    };
  }

  const pairings: Pairing[] = [];
  while (pending.length > 0 && pairings.length < PAIRINGS && pairings.at(-1)?.kind !== "clash") {
    const pair = pending.pop() as Position[];
    const [a, b] = pair.map(valueOf);
    const recalled = pair.flatMap(({ term }) =>
      values.has(term) ? prose`${codeOf(term, writing)} stands for ${show(term)}. ` : [],
    );
    const pairing = compare(a, b);
    pairings.push({
      ...pairing,
      words: [...recalled, ...pairing.words],
      ids: [...pair, a, b].flatMap(({ ids }) => ids),
    });
  }
  const outcome = pairings.at(-1)?.kind === "clash" ? "failure" : pending.length > 0 ? "unknown" : "unifier";
  const title = (term: Term) => codeOf(term, { ...writing, room: TITLE_ROOM });
  const binding = (variable: Term) => [
    ...codeOf(variable, writing),
    ...code(" = "),
    ...codeOf(variable, { ...writing, resolve, priority: 699, room: TITLE_ROOM }),
  ];
  return {
    terms: [title(left), title(right)],
    nodes,
    pairings,
    outcome,
    unifier: outcome === "unifier" ? [...values.keys()].map(binding) : [],
  };
}
