import type { Module } from "../program/module.ts";
import type { SourceFile } from "../program/sources.ts";
import { meter } from "../terms/heap.ts";
import type { Term } from "../terms/term.ts";
import { unwind, type Raised } from "./exceptions.ts";
import type { Machine } from "./machine.ts";
import { takeStep, type StepName } from "./steps.ts";
import { UNFINISHED } from "./unifiers.ts";

/** Told of each step once it is taken. */
export type Observer = (step: StepName, raised: Raised | null) => void;

/** Takes the machine's steps in a faster way, while nothing observes them. */
export interface Accelerator {
  /** Starts and ends before an S1 or an S4. Returns true if the machine is to take that step itself, and false at a limit. */
  advance(limit: number, workLimit: number): boolean;
}

/** Why the machine has stopped before its steps ran out. */
export type Pause = "answer" | "end" | "input" | "load";

/** Thrown by a built-in that needs more input and has changed nothing yet. Its step is taken again later. */
export class InputWanted {
  constructor(readonly what: "term" | "line") {}
}

/** The same for a built-in that needs a file to be loaded first. */
export class LoadWanted {
  /** @param isIncluded its text counts as part of the one that is being loaded */
  constructor(
    readonly file: SourceFile,
    readonly module: Module,
    readonly isIncluded: boolean,
  ) {}
}

/** The loop that takes a machine's steps: which comes next, how many there have been, and why it has stopped. */
export class RunControl {
  next: StepName = "S1";
  pause: Pause | null = null;
  /** Set while the machine waits for the user to type. */
  wanted: InputWanted | null = null;
  loadWanted: LoadWanted | null = null;
  /** The ball that nothing caught. */
  uncaught: Term | null = null;
  steps = 0;
  inferences = 0;
  observer: Observer | null = null;
  accelerator: Accelerator | null = null;

  constructor(private readonly machine: Machine) {}

  /** Takes at most `budget` steps, and none once it has done `work`. Returns null if it has used up either. */
  run(budget: number, work = Infinity): Pause | null {
    const { machine } = this;
    const limit = this.steps + budget;
    const workLimit = meter.work + work;
    this.pause = this.wanted = this.loadWanted = null;
    while (this.pause === null && this.steps < limit && meter.work < workLimit) {
      let step = this.next;
      let raised: Raised | null = null;
      try {
        if (this.observer === null && this.accelerator && (step === "S1" || step === "S4")) {
          if (!this.accelerator.advance(limit, workLimit)) break;
          step = this.next;
        }
        if (step === "S1") machine.memory.check();
        this.next = takeStep(step, machine);
      } catch (thrown) {
        if (thrown === UNFINISHED) continue;
        if (thrown instanceof InputWanted) {
          this.wanted = thrown;
          return (this.pause = "input");
        }
        if (thrown instanceof LoadWanted) {
          this.loadWanted = thrown;
          return (this.pause = "load");
        }
        raised = unwind(machine, thrown);
        if (!raised.catcher) this.uncaught = raised.ball;
        this.next = raised.catcher ? "S1" : "S7";
      }
      this.steps++;
      this.observer?.(step, raised);
    }
    return this.pause;
  }

  pauseAt(pause: Pause): void {
    this.pause = pause;
  }

  /** For the accelerator, when it hands the search back. */
  resumeAt(step: "S1" | "S4"): void {
    this.next = step;
  }

  /** For what is done inside one step, or by the accelerator. */
  count(steps: number, inferences = 0): void {
    this.steps += steps;
    this.inferences += inferences;
  }

  observe(observer: Observer | null): void {
    this.observer = observer;
  }

  accelerate(accelerator: Accelerator): void {
    this.accelerator = accelerator;
  }
}
