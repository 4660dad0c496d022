// Names for the elements that `length(Qs, 8)` or `Rows = [[_,_],[_,_]]` makes: `Qs_1` and `Rows_2_1`.
// They are variables to Prolog's reader too, so a Goal can still be copied or typed.

import { functor, Struct, Var, type Term } from "../../../core/terms/term.ts";
import type { Node } from "../../record/record.ts";
import { subgoalsOf } from "../../record/subgoals.ts";
import type { Printer } from "../printer.ts";
import { itemsAt } from "./lists.ts";

const EQUALS = functor("=", 2);
const MOST_ANCESTORS = 300;
const MOST_ELEMENTS = 5000;
const DEEPEST = 3;

/** The variables that have a name at a node, the oldest first. The first of each name needs no number. */
function namedAt(node: Node, { record, names }: Printer): Map<Term, () => string> {
  const named = new Map<Term, () => string>();
  const taken = new Set<string>();
  for (const { variable, name } of record.queryVariables) {
    named.set(variable, () => name);
    taken.add(name);
  }
  const ancestors: Node[] = [];
  for (let each: Node | null = node; each && ancestors.length < MOST_ANCESTORS; each = each.parent)
    ancestors.push(each);
  for (const { frame, frameNames, copies } of ancestors.reverse())
    frame?.forEach((variable, i) => {
      const name = frameNames[i];
      if (!name || named.has(variable)) return;
      const isFirst = !taken.has(name) && node.depth < MOST_ANCESTORS;
      named.set(variable, () => (isFirst ? name : names.ofCopy(name, copies)));
      taken.add(name);
    });
  return named;
}

/** It goes only by the node that has made them, so a name does not depend on how far the run has got. */
export function elementNamesAt(node: Node, printer: Printer): Map<Var, string> {
  const resolve = printer.resolver(node);
  const named = namedAt(node, printer);
  const found = new Map<Var, string>();
  const seen = new Set<Term>();
  let left = MOST_ELEMENTS;
  const visit = (given: Term, stem: () => string, path: readonly number[]) => {
    const term = resolve(given);
    if (seen.has(term) || path.length > DEEPEST) return;
    if (term instanceof Var && path.length === 0) return;
    seen.add(term);
    // `L1_2` is already the second copy of `L1`.
    if (term instanceof Var) found.set(term, [stem().replace(/\d$/, "$&_"), ...path].join("_"));
    const items = itemsAt(term, resolve, left);
    left -= items.length;
    items.forEach((item, i) => visit(item, stem, [...path, i + 1]));
  };
  for (const [variable, stem] of named) visit(variable, stem, []);
  for (const subgoal of subgoalsOf(node.goal, 30).terms) {
    if (!(subgoal instanceof Struct) || subgoal.functor !== EQUALS) continue;
    const stem = named.get(resolve(subgoal.first));
    if (stem) visit(subgoal.second, stem, []);
  }
  return found;
}
