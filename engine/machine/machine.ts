import type { Clause } from "../program/clause.ts";
import type { Frame } from "../program/template.ts";
import { meter } from "../terms/heap.ts";
import type { Functor, Term } from "../terms/term.ts";
import { Trail } from "../terms/trail.ts";
import { unify } from "../terms/unify.ts";
import type { Alternative } from "./alternative.ts";
import { ChoicePoints, type ChoicePoint } from "./choice-points.ts";
import type { Deepening } from "./deepening.ts";
import { wakeDelays } from "./delays.ts";
import { unwind, type Raised } from "./exceptions.ts";
import type { Goal } from "./goal.ts";
import { MemoryWatch } from "./memory.ts";
import { rename } from "./reduction.ts";
import { takeStep, type StepName } from "./steps.ts";
import type { World } from "./world.ts";
import { UNFINISHED, type Enumeration } from "./unifiers.ts";

/** Told of each step once it is taken. */
export type Observer = (step: StepName, raised: Raised | null) => void;

/** Takes the machine's steps in a faster way, while nothing observes them. */
export interface Accelerator {
  /** Starts and ends before an S1 or an S4. Returns true if the machine is to take that step itself, and false at the limit. */
  advance(limit: number, workLimit: number): boolean;
}

/** Why the machine has stopped before its steps ran out. */
export type Pause = "answer" | "end" | "input";

/** Thrown by a built-in that needs more input and has changed nothing yet. Its step is taken again later. */
export class InputWanted {
  constructor(readonly what: "term" | "line") {}
}

/** The state of the goal reduction model for one query, and the loop that takes its steps. */
export class Machine {
  readonly trail = new Trail();
  readonly choicePoints = new ChoicePoints(this.trail);
  next: StepName = "S1";
  pause: Pause | null = null;
  /** What S3 or S5 is about to try. */
  alternative: Alternative | null = null;
  /** What it has begun, if that takes more than one instalment. */
  unfinished: Enumeration | null = null;
  /** The height of ChPSt when the first subgoal was selected. */
  barrier = 0;
  /** During S3 and S5, what Goal will be if the step succeeds. */
  rest: Goal;
  /** The variables that this step has made for a clause or a loop, and their names in the text. */
  frame: Frame | null = null;
  frameNames: Clause["variableNames"] = [];
  /** How many delayed goals the last successful step put into Goal. */
  wokenGoals = 0;
  /** Null when the search is depth-first. */
  deepening: Deepening | null = null;
  /** Set while the machine waits for the user to type. */
  wanted: InputWanted | null = null;
  /** The built-in that an error is blamed on. */
  running: Functor | null = null;
  /** The ball that nothing caught. */
  uncaught: Term | null = null;
  steps = 0;
  inferences = 0;
  observer: Observer | null = null;
  accelerator: Accelerator | null = null;
  readonly memory = new MemoryWatch(this);

  constructor(
    readonly world: World,
    public goal: Goal,
  ) {
    this.rest = goal;
    this.trail.occursCheck = world.flags.occursCheck;
  }

  /** Takes at most `budget` steps, and none once it has done `work`. Returns null if it has used up either. */
  run(budget: number, work = Infinity): Pause | null {
    const limit = this.steps + budget;
    const workLimit = meter.work + work;
    this.pause = this.wanted = null;
    while (this.pause === null && this.steps < limit && meter.work < workLimit) {
      let step = this.next;
      let raised: Raised | null = null;
      try {
        if (this.observer === null && this.accelerator && (step === "S1" || step === "S4")) {
          if (!this.accelerator.advance(limit, workLimit)) break;
          step = this.next;
        }
        if (step === "S1") this.memory.check();
        this.next = takeStep(step, this);
      } catch (thrown) {
        if (thrown === UNFINISHED) continue;
        if (thrown instanceof InputWanted) {
          this.wanted = thrown;
          return (this.pause = "input");
        }
        raised = unwind(this, thrown);
        this.next = raised.catcher ? "S1" : "S7";
      }
      this.steps++;
      this.observer?.(step, raised);
    }
    return this.pause;
  }

  firstSubgoal(): Goal {
    for (let { site } = this.goal; site.kind === "scope-end" && site.isSilent; { site } = this.goal) {
      site.apply(this);
      this.goal = this.goal.next as Goal;
    }
    this.barrier = this.choicePoints.height;
    return this.goal;
  }

  tryAlternative(): boolean {
    this.rest = this.goal.next as Goal;
    this.running = this.frame = null;
    const attempt = this.unfinished ?? (this.alternative as Alternative);
    this.unfinished = null;
    if (!attempt.apply(this)) return false;
    this.proceed();
    this.inferences++;
    return true;
  }

  /** Makes `rest` the Goal, behind any delayed goals that this step has woken. */
  proceed(): void {
    this.wokenGoals = this.trail.woken.length > 0 ? wakeDelays(this) : 0;
    this.deepening?.noteProgress();
    this.goal = this.rest;
  }

  renameFor(variableNames: Clause["variableNames"]): Frame {
    this.frameNames = variableNames;
    return (this.frame = rename(variableNames));
  }

  /** Puts Goal and all bindings back as they were when the choice point was pushed. */
  restore(choicePoint: ChoicePoint): void {
    this.trail.undoTo(choicePoint.trailMark);
    if (this.trail.woken.length > 0) this.trail.woken.length = 0;
    this.choicePoints.depth = choicePoint.depth;
    this.goal = choicePoint.goal;
    this.barrier = choicePoint.height;
  }

  unify(a: Term, b: Term): boolean {
    return unify(a, b, this.trail);
  }

  unifyAll(these: readonly Term[], those: readonly Term[]): boolean {
    for (let i = 0; i < these.length; i++) if (!unify(these[i], those[i], this.trail)) return false;
    return true;
  }

  canUnify(a: Term, b: Term): boolean {
    return this.trail.tentatively(() => this.unify(a, b));
  }
}
