// What compiled code leaves in Goal and on ChPSt.

import type { Term } from "../terms/term.ts";
import type { RetainedSize } from "./alternative.ts";
import type { AnswerSite, Goal } from "./goal.ts";

/** A place in compiled code. It returns the Goal to go on with, or null to backtrack. */
export interface ResumePoint {
  resume(state: Suspended): Goal | null;
  retained?(): RetainedSize;
  /** Whether it is inside a negation, a condition with an else branch, or an all-solutions goal. */
  isUnderNegation?(): boolean;
}

/** A point, with the values that it needs. */
export interface Suspended {
  readonly point: ResumePoint;
  readonly next: Goal;
  readonly v0: Term;
  readonly v1: Term;
  readonly v2: Term;
  readonly v3: Term;
  /** The values after the first four. */
  readonly args: Term[];
}

export const NO_VALUES: Term[] = [];
const NO_SITE: AnswerSite = { kind: "answer", origin: { text: "program", owner: null } };

/** One cell of Goal that stands for all the rest of a clause. */
export class Continuation implements Goal, Suspended {
  mark = 0;

  constructor(
    readonly point: ResumePoint,
    readonly next: Goal,
    readonly v0: Term,
    readonly v1: Term,
    readonly v2: Term,
    readonly v3: Term,
    readonly args: Term[],
  ) {}

  get site(): Goal["site"] {
    return NO_SITE;
  }

  get cutBarrier(): number {
    return 0;
  }
}

/** An entry of ChPSt that backtracking pops and then resumes. */
export class Retry implements Suspended {
  constructor(
    public trailMark: number,
    readonly clock: number,
    readonly point: ResumePoint,
    readonly next: Goal,
    readonly v0: Term,
    readonly v1: Term,
    readonly v2: Term,
    readonly v3: Term,
    readonly args: Term[],
  ) {}

  /** What it keeps alive. */
  get goal(): Goal {
    return new Continuation(this.point, this.next, this.v0, this.v1, this.v2, this.v3, this.args);
  }
}
