// Iterative deepening: the search runs in rounds, and each round allows one more reduction on a branch.
// Whatever draws a conclusion from failure or from the order of solutions runs depth-first with no bound.

import type { Body, Site } from "../program/body.ts";
import type { Clause } from "../program/clause.ts";
import { functor } from "../terms/term.ts";
import type { Action, Alternative } from "./alternative.ts";
import { skipSilent, type Goal } from "./goal.ts";
import type { Machine } from "./machine.ts";
import { ClauseAlternative } from "./reduction.ts";
import type { Predicate } from "../program/predicate.ts";

const CUT = functor("!", 0);

/** Whether the sites hold a cut that reaches out of them. */
function hasCut(body: Body): boolean {
  const sites: Site[] = [...body];
  for (const site of sites) {
    if (site.kind === "call" && site.functor === CUT) return true;
    const inner =
      site.kind === "or" ? site.branches : site.kind === "if" ? [site.then, site.otherwise ?? []] : [];
    for (const part of inner.flat()) sites.push(part);
  }
  return false;
}

/** Starts the query with a bound. It fails, and is the last, if the round before never met its own. */
export class Round implements Action {
  readonly step = "S3";

  constructor(
    private readonly search: Deepening,
    readonly bound: number,
  ) {}

  apply(machine: Machine): boolean {
    if (!this.search.beginRound(this.bound)) {
      machine.choicePoints.cutTo(0);
      return false;
    }
    machine.step.continueWith(machine.goal);
    return true;
  }

  rest(): Round {
    return new Round(this.search, this.bound + 1);
  }
}

/** Ends a branch that has met the bound, or one whose answer an earlier round has reported. */
export class DepthCutoff implements Action {
  readonly step = "S3";

  constructor(
    readonly reason: "bound" | "reported",
    readonly reductions: number,
  ) {}

  apply(): boolean {
    return false;
  }

  rest(): null {
    return null;
  }
}

export class Deepening {
  private bound = 0;
  private hasMetBound = true;
  /** For each predicate, whether its clauses had a cut when the last of them was added. */
  private readonly cuts = new WeakMap<Predicate, { added: number; hasCut: boolean }>();

  constructor(private readonly machine: Machine) {}

  /** A query with a cut of its own is run depth-first throughout. */
  static suits(query: Goal): boolean {
    return !hasCut(sitesBetween(query, null));
  }

  beginRound(bound: number): boolean {
    if (!this.hasMetBound) return false;
    this.bound = bound;
    this.hasMetBound = false;
    return true;
  }

  select(subgoal: Goal, candidates: () => Alternative | null): Alternative | null {
    if (this.bound === 0) return new Round(this, 1);
    const { choicePoints } = this.machine;
    const { reductions, unboundedUntil } = choicePoints.depth;
    if (unboundedUntil && skipSilent(unboundedUntil) !== subgoal) return candidates();
    if (unboundedUntil) choicePoints.depth = { reductions, unboundedUntil: null };

    if (subgoal.site.kind === "answer")
      return this.bound > 1 && reductions < this.bound ? new DepthCutoff("reported", reductions) : null;
    const found = candidates();
    if (reductions < this.bound || !(found instanceof ClauseAlternative) || found.clause.isInLibrary)
      return found;
    this.hasMetBound = true;
    return new DepthCutoff("bound", reductions);
  }

  /** To be called when a step has succeeded, before `rest` becomes the Goal. */
  noteProgress(): void {
    const { choicePoints, goal, step } = this.machine;
    const { alternative, rest } = step;
    const { reductions, unboundedUntil } = choicePoints.depth;
    if (unboundedUntil || alternative instanceof Round) return;
    const clause = alternative?.clause;
    choicePoints.depth = {
      reductions: reductions + (clause && !clause.isInLibrary ? 1 : 0),
      unboundedUntil: clause && this.predicateCuts(clause, goal) ? goal.next : unboundedPart(rest, goal),
    };
  }

  private predicateCuts(clause: Clause, { site }: Goal): boolean {
    const predicate =
      site.kind === "call" ? (this.machine.world.procedureAt(site) as Predicate | undefined) : undefined;
    if (!predicate) return hasCut(clause.body);
    let known = this.cuts.get(predicate);
    if (known?.added !== predicate.added) {
      known = { added: predicate.added, hasCut: predicate.clauses().some(({ body }) => hasCut(body)) };
      this.cuts.set(predicate, known);
    }
    return known.hasCut;
  }
}

function sitesBetween(first: Goal, end: Goal | null): Site[] {
  const sites: Site[] = [];
  for (let cell: Goal | null = first; cell && cell !== end; cell = cell.next) {
    if (cell.site.kind !== "answer" && cell.site.kind !== "scope-end") sites.push(cell.site);
  }
  return sites;
}

/** Among the cells that have just taken the place of `replaced`: where a called goal with a cut ends, or an inner search. */
function unboundedPart(first: Goal, replaced: Goal): Goal | null {
  let until: Goal | null = null;
  for (let cell = first; cell !== replaced.next && cell.next; cell = cell.next) {
    const { site } = cell;
    if (site.kind === "scope-end" && !site.isSilent) return cell;
    if (site.kind !== "scope-end" && site.kind !== "answer" && hasCut([site])) until = replaced.next;
  }
  return until;
}
