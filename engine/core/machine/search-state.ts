import { Trail } from "../terms/trail.ts";
import { ChoicePoints, type ChoicePoint } from "./choice-points.ts";
import type { Goal } from "./goal.ts";

/** What lasts from one step to the next: Goal, ChPSt, and the trail that says how to undo bindings. */
export class SearchState {
  readonly trail = new Trail();
  readonly choicePoints = new ChoicePoints(this.trail);

  constructor(public goal: Goal) {}

  moveTo(goal: Goal): void {
    this.goal = goal;
  }

  /** Puts Goal and all bindings back as they were when the choice point was pushed. */
  restore(choicePoint: ChoicePoint): void {
    const { trail } = this;
    trail.undoTo(choicePoint.trailMark);
    if (trail.woken.length > 0) trail.woken.length = 0;
    this.choicePoints.depth = choicePoint.depth;
    this.goal = choicePoint.goal;
  }
}
