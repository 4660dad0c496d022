// One of several unifiers, shown as the segment of the result that each variable took.

import { showing } from "../../../core/syntax/notation.ts";
import type { WriteOptions } from "../../../core/syntax/writer.ts";
import { argumentsIf, CONTEXT, HEDGE, SEGMENT, SEQUENCE, wayToHole } from "../../../core/terms/patterns.ts";
import { CONS } from "../../../core/terms/symbols.ts";
import { deref, match, Struct, Var, type Resolve, type Term } from "../../../core/terms/term.ts";
import { code, codeOf, codeText, prose } from "../../../session/prose.ts";
import type { Pairing, UnifyView } from "./pairs.ts";
import { hasVariableName, buildTermTree, type Position, type TermNode } from "./term-tree.ts";
import { someSubterm } from "../../../core/terms/walk.ts";

const ROOM = 60;
const MAX_ELEMENTS = 100;

function elementsOf(list: Term, resolve: Resolve): Term[] {
  const items: Term[] = [];
  for (
    let cell = match(resolve(list), CONS);
    cell && items.length < MAX_ELEMENTS;
    cell = match(resolve(cell[1]), CONS)
  )
    items.push(cell[0]);
  return items;
}

/** `after` follows the unifier's bindings as well. It is null if there is no unifier. */
export function unifyInSegments(
  sides: readonly Term[],
  given: WriteOptions,
  after: Resolve | null,
): UnifyView {
  const writing = { ...given, room: ROOM };
  const nodes: TermNode[] = [];
  const terms = sides.map((side) => codeOf(side, writing));
  const planted = sides.map((side) => buildTermTree(side, nodes, writing, false));
  if (!after) return { terms, nodes, pairings: [], outcome: "failure", unifier: [] };

  const [before, now] = [given.resolve ?? deref, after].map((resolve) => showing(given.notation, resolve));
  const finished = { ...writing, resolve: after };
  const result = codeOf(sides[0], finished);
  // A side with no runs in it already has the shape of the result.
  const isRun = (part: Term) => [SEQUENCE, SEGMENT, CONTEXT].some((kind) => match(part, kind));
  const same = sides.findIndex((side) => !someSubterm([side], isRun, before));
  const root = planted[same] ?? buildTermTree(sides[0], nodes, finished, false);
  const pairings: Pairing[] = [];
  const unifier = new Map<Var, ReturnType<typeof code>>();

  const take = (variable: Term, positions: Position[], rest: Partial<Pairing> = {}) => {
    if (!(variable instanceof Var) || after(variable) === variable) return;
    const [name, value] = [codeOf(variable, writing), codeOf(variable, { ...finished, priority: 699 })];
    const ids = positions.flatMap(({ term, ids }) =>
      term instanceof Var && same >= 0 ? [] : ids.slice(0, 1),
    );
    if (unifier.has(variable) && ids.length === 0) return;
    const verb = unifier.has(variable) ? "is here again, as" : "takes";
    pairings.push({
      kind: "bind",
      ids,
      taken: { name: codeText(name), ids },
      words: prose`${name} ${verb} ${value}.`,
      ...rest,
    });
    unifier.set(variable, [...name, ...code(" = "), ...value]);
  };
  const under = (top: Position): number[] => {
    const all = [top];
    for (const { items = [] } of all) all.push(...items);
    return all.map(({ ids }) => ids[0]);
  };

  // The drawn trees are small, and the walk goes no further than they do.
  const align = (given: Term, position: Position): void => {
    const pattern = before(given);
    if (!(pattern instanceof Struct)) return take(pattern, [position]);
    const variable = before(pattern.args[0]);
    if (pattern.functor === CONTEXT) {
      const way = wayToHole(after(variable)) ?? [];
      const hole = way.reduce<Position | undefined>((at, { index }) => at?.args?.[index], position);
      const inside = new Set(hole ? under(hole) : []);
      const context = hole && { ids: under(position).filter((id) => !inside.has(id)), hole: hole.ids[0] };
      take(variable, [], { context });
      return hole && align(pattern.args[1], hole);
    }
    if (hasVariableName(pattern)) take(variable, [position], { taken: undefined });
    const parts =
      pattern.functor === CONS
        ? elementsOf(pattern, before)
        : pattern.args.slice(Number(hasVariableName(pattern)));
    const items = position.items ?? [];
    let at = 0;
    for (const part of parts.map(before)) {
      const [run] = match(part, SEQUENCE) ?? (pattern.functor === CONS ? match(part, SEGMENT) : null) ?? [];
      const count =
        run === undefined
          ? 1
          : now(run) instanceof Var
            ? 1
            : (argumentsIf(now(run), HEDGE) ?? elementsOf(run, now)).length;
      if (run !== undefined) take(before(run), items.slice(at, at + count));
      else if (items[at]) align(part, items[at]);
      at += count;
    }
  };
  for (const side of sides) align(side, root);
  return {
    terms: same < 0 ? [...terms, result] : terms,
    nodes,
    pairings,
    outcome: "unifier",
    unifier: [...unifier.values()],
  };
}
