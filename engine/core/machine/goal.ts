import type { Body, Origin, Site } from "../program/body.ts";
import { instantiate, instantiateAll, type Frame } from "../program/template.ts";
import type { Parsed } from "../syntax/parsed.ts";
import { BYTES, charge } from "../terms/heap.ts";
import { functor, type Term } from "../terms/term.ts";
import type { Action } from "./alternative.ts";
import type { Machine } from "./machine.ts";

/** The `answer(...)` that ends every Goal. */
export interface AnswerSite {
  readonly kind: "answer";
  readonly origin: Origin;
  readonly parsed?: undefined;
}

/** A mark in Goal. What stands before it is the inner search of a condition, `\+`, `findall/3` or the like. */
export abstract class ScopeEnd implements Action {
  readonly kind = "scope-end";
  readonly step = "S5";
  /** A silent mark is passed without a step of its own, and cannot fail. */
  readonly isSilent: boolean = false;
  readonly origin: Origin;
  readonly parsed: Parsed | undefined;

  /**
   * @param opener the subgoal that began the inner search
   * @param height that of ChPSt before it began
   */
  constructor(
    readonly opener: Goal,
    readonly height: number,
  ) {
    this.origin = opener.site.origin;
    this.parsed = opener.site.parsed;
  }

  /** Runs when the inner search has a solution. */
  abstract apply(machine: Machine): boolean;

  /** The student's own construct, with what is left of the inner search in its place. */
  abstract around(inner: Term): Term;

  /** If it is shown as a subgoal of its own, and not around the inner search. */
  get ownTerm(): Term | null {
    return null;
  }

  /** Terms that only this mark keeps alive. */
  held(): readonly Term[] {
    return [];
  }

  rest(): null {
    return null;
  }
}

/** An immutable list of subgoals, which choice points and the record share. */
export class Goal {
  /** Scratch space for `Visited`. */
  mark = 0;

  constructor(
    readonly site: Site | ScopeEnd | AnswerSite,
    /** The subgoal's arguments; for a control construct, the frame of its clause. */
    readonly args: Term[],
    /** The height to which a cut here takes ChPSt. */
    readonly cutBarrier: number,
    readonly next: Goal | null,
  ) {}
}

export function prepend(body: Body, frame: Frame, cutBarrier: number, rest: Goal): Goal {
  charge(body.length * BYTES.goal);
  for (let i = body.length - 1; i >= 0; i--) {
    const site = body[i];
    rest = new Goal(site, site.kind === "call" ? instantiateAll(site.args, frame) : frame, cutBarrier, rest);
  }
  return rest;
}

export function skipSilent(goal: Goal): Goal {
  while (goal.site.kind === "scope-end" && goal.site.isSilent) goal = goal.next as Goal;
  return goal;
}

export function prependMark(mark: ScopeEnd, rest: Goal): Goal {
  charge(2 * BYTES.goal);
  return new Goal(mark, mark.opener.args, mark.opener.cutBarrier, rest);
}

/** The first subgoal as a term. For a mark, that is the subgoal that opened its scope. */
export function subgoalTerm(goal: Goal): Term {
  const { site, args } = goal;
  if (site.kind === "scope-end") return site.ownTerm ?? subgoalTerm(site.opener);
  if (site.kind === "answer") return functor("answer", args.length).of(args);
  return site.kind === "call" ? site.functor.of(args) : instantiate(site.whole, args);
}
