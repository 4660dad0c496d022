// Goal as students see it: their own text, with no silent marks and none of the library's inner workings.

import { skipSilent, subgoalTerm, type Goal } from "../../core/machine/goal.ts";
import { conjunctionOf } from "../../core/terms/list.ts";
import { atom, type Functor, type Term } from "../../core/terms/term.ts";

export function isInLibrary({ site }: Goal): boolean {
  return site.origin.isHidden === true;
}

function isRecursiveCall({ site }: Goal): boolean {
  return site.kind === "call" && site.functor === site.origin.owner;
}

/** The last cell of the first subgoal. What a library clause has left to do counts as one subgoal. */
export function endOfSubgoal(goal: Goal): Goal {
  while (isInLibrary(goal) && !isRecursiveCall(goal) && isInLibrary(goal.next as Goal))
    goal = goal.next as Goal;
  return goal;
}

export function firstSubgoal(goal: Goal): Term {
  const last = endOfSubgoal(skipSilent(goal));
  if (!isInLibrary(last) || isRecursiveCall(last)) return subgoalTerm(last);
  return (last.site.origin.owner as Functor).atom.functor(1).of([atom("...")]);
}

export interface Subgoals {
  readonly terms: Term[];
  /** Whether they reach as far as `answer(...)`. */
  readonly isWhole: boolean;
}

/** @param mark gives a stand-in for the part that is to be proved first, wherever that lies */
export function subgoalsOf(goal: Goal, limit = Infinity, mark = (first: Term) => first): Subgoals {
  let terms: Term[] = [];
  let cell: Goal | null = goal;
  for (let count = 0; cell && (count < limit || (count > 0 && !cell.next)); count++) {
    const start = skipSilent(cell);
    const { site } = start;
    const isScopeEnd = site.kind === "scope-end" && !site.ownTerm && !isInLibrary(start);
    const term = isScopeEnd ? site.around(conjunctionOf(terms)) : firstSubgoal(start);
    if (isScopeEnd) terms = [];
    terms.push(count === 0 ? mark(term) : term);
    cell = endOfSubgoal(start).next;
  }
  return { terms, isWhole: cell === null };
}

/** What is left of the innermost inner search. */
export function innerSubgoalsOf(goal: Goal, limit: number): Subgoals {
  const terms: Term[] = [];
  for (let cell = skipSilent(goal); cell.next; cell = skipSilent(endOfSubgoal(cell).next as Goal)) {
    if (cell.site.kind === "scope-end" && !isInLibrary(cell)) break;
    if (terms.length === limit) return { terms, isWhole: false };
    terms.push(firstSubgoal(cell));
  }
  return { terms, isWhole: true };
}

/** Counts the cells of a Goal that `counts` accepts. Goals share their tails, so each cell is looked at once. */
export function cellCounter(counts: (cell: Goal) => boolean): (goal: Goal | null) => number {
  const known = new Map<Goal | null, number>([[null, 0]]);
  return (goal) => {
    const uncounted: Goal[] = [];
    for (; !known.has(goal); goal = (goal as Goal).next) uncounted.push(goal as Goal);
    let count = known.get(goal) as number;
    for (const cell of uncounted.reverse()) known.set(cell, (count += Number(counts(cell))));
    return count;
  };
}
