// All that the reducers know of tabling: a call goes to its table, and only the table's own search to the clauses.

import type { Clause } from "../program/clause.ts";
import { struct, type Term } from "../terms/term.ts";
import type { Action } from "./alternative.ts";
import { ScopeEnd, type Goal } from "./goal.ts";

/** What a call of a tabled predicate does. */
export interface Tabling extends Action {
  /** Its tables keep only some of the answers. */
  readonly hasModes: boolean;
}

/** The end of a table's own search. The rest of Goal behind it is never reached from there. */
export abstract class TableEnd extends ScopeEnd {
  readonly isTabling = true;
  /** The cell in front of it, with which the search begins. */
  start: Goal | null = null;
  /** The clause that the search is in. */
  tried: Clause | null = null;
  /** In a later round, the only ones that can give anything new. */
  abstract readonly clauses: readonly Clause[] | null;
  /** The call, which by now may be an answer. */
  abstract readonly call: Term;

  override get ownTerm(): Term {
    return struct("to_table", this.call);
  }

  around(inner: Term): Term {
    return inner;
  }
}

/** For a call of a tabled predicate: the search that begins with it, if any does. */
export function searchFrom(goal: Goal): TableEnd | null {
  const { site } = goal.next as Goal;
  return site instanceof TableEnd && site.start === goal ? site : null;
}

/** To be told of each clause of a tabled predicate that is tried, with the Goal behind its call. */
export function noteClause(clause: Clause, { site }: Goal): void {
  if (site instanceof TableEnd) site.tried = clause;
}
