// What compiled code leaves in Goal and on ChPSt.

import type { Term } from "../terms/term.ts";
import type { Alternative } from "./alternative.ts";
import type { AnswerSite, Goal } from "./goal.ts";

/** A place in compiled code. It returns the Goal to go on with, or null to backtrack. */
export interface Point {
  resume(continuation: Continuation): Goal | null;
}

const NO_SITE: AnswerSite = { kind: "answer", origin: { text: "program", owner: null } };

/** One cell of Goal that stands for all the rest of a clause, with the values that this still needs. */
export class Continuation implements Goal {
  declare readonly point: Point;
  declare readonly next: Goal;
  declare readonly v0: Term;
  declare readonly v1: Term;
  declare readonly v2: Term;
  declare readonly v3: Term;
  /** The values after the first four. */
  declare readonly args: Term[];
  declare mark: number;

  constructor(point: Point, next: Goal, v0: Term, v1: Term, v2: Term, v3: Term, args: Term[]) {
    this.point = point;
    this.next = next;
    this.v0 = v0;
    this.v1 = v1;
    this.v2 = v2;
    this.v3 = v3;
    this.args = args;
    this.mark = 0;
  }

  get site(): Goal["site"] {
    return NO_SITE;
  }

  get cutBarrier(): number {
    return 0;
  }
}

/** The alternative of an entry whose Goal is to be taken up as it is, once the entry is popped. */
export const RESUME: Alternative = { step: "S3", apply: () => false, rest: () => null };
