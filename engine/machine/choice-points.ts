import { BYTES, charge } from "../terms/heap.ts";
import { Var, variableClock } from "../terms/term.ts";
import type { Trail } from "../terms/trail.ts";
import type { Alternative } from "./alternative.ts";
import type { Goal } from "./goal.ts";

/**
 * A class, because V8 starts to make a literal in its old generation once many have lived long. That halves the speed
 * of all later searches.
 */
export class ChoicePoint {
  constructor(
    readonly goal: Goal,
    /** The one being tried comes first. Null in a guard, which backtracking passes by and nobody is shown. */
    public alternatives: Alternative | null,
    readonly height: number,
    public trailMark: number,
    /** Variables with a smaller id existed when it was pushed. */
    readonly clock: number,
    readonly depth: Depth,
  ) {}
}

/** How far down a branch is, for iterative deepening. */
export interface Depth {
  readonly reductions: number;
  /** Until Goal gets here, the search is depth-first and reductions are not counted. */
  readonly unboundedUntil: Goal | null;
}

export type LiveChoicePoint = ChoicePoint & { alternatives: Alternative };

/** ChPSt. */
export class ChoicePoints {
  readonly entries: ChoicePoint[] = [];
  /** No entry below this height has changed since an observer last set it. */
  lowWater = 0;
  depth: Depth = { reductions: 0, unboundedUntil: null };

  constructor(private readonly trail: Trail) {}

  get height(): number {
    return this.entries.length;
  }

  /** The last two arguments let compiled code push an entry after it has tried a head, as if it had done so before. */
  push(
    goal: Goal,
    alternatives: Alternative | null,
    trailMark = this.trail.entries.length,
    clock = variableClock(),
  ): void {
    const { entries } = this;
    this.trail.boundary = clock;
    entries.push(new ChoicePoint(goal, alternatives, entries.length, trailMark, clock, this.depth));
    charge(BYTES.choicePoint);
  }

  /** The entry that backtracking returns to. Guards above it are dropped. */
  newest(): LiveChoicePoint | null {
    const { entries } = this;
    while (entries.length > 0 && entries[entries.length - 1].alternatives === null) this.pop();
    return entries.length > 0 ? (entries[entries.length - 1] as LiveChoicePoint) : null;
  }

  pop(): void {
    this.cutTo(this.height - 1);
  }

  cutTo(height: number): void {
    const { entries } = this;
    while (entries.length > height) entries.pop();
    this.resetBoundary();
    if (height < this.lowWater) this.lowWater = height;
  }

  /** Has the trail keep just what the newest entry needs. */
  resetBoundary(): void {
    const { entries } = this;
    this.trail.boundary = entries.length > 0 ? entries[entries.length - 1].clock : 0;
  }

  replaceAlternatives(alternatives: Alternative | null, height = this.height - 1): void {
    this.entries[height].alternatives = alternatives;
    if (height < this.lowWater) this.lowWater = height;
  }

  /** Drops the trail entries that only choice points since cut had a use for, and that would keep garbage alive. */
  sweepTrail(): void {
    const trailed = this.trail.entries;
    let kept = 0;
    this.entries.forEach((choicePoint, i) => {
      const from = choicePoint.trailMark;
      const to = this.entries[i + 1]?.trailMark ?? trailed.length;
      choicePoint.trailMark = kept;
      for (let at = from; at < to; at++) {
        const entry = trailed[at];
        if (!(entry instanceof Var) || entry.id < choicePoint.clock) trailed[kept++] = entry;
      }
    });
    trailed.length = kept;
  }
}
