// The events that backtracking has not taken back. A library predicate can undo some of its own within one recorded step.

import type { StepEvent } from "../../core/machine/events.ts";
import type { Machine } from "../../core/machine/machine.ts";

/** An immutable list, newest first, with a link for each step of the machine that had events. */
export interface Standing {
  readonly events: readonly StepEvent[];
  /** The recorded step that they are part of. */
  readonly step: number;
  readonly older: Standing | null;
}

export class StandingEvents {
  private newest: Standing | null = null;
  /** How many of the machine's events have been looked at. */
  private seen = 0;

  /** After each step of the machine. One that has raised an exception has undone its own work. */
  note({ step: { events }, trail }: Machine, step: number, hasRaised: boolean): void {
    if (!events || events.length === this.seen) return;
    const older = this.newest;
    if (!hasRaised) {
      this.newest = { events: events.slice(this.seen), step, older };
      trail.onUndo(() => (this.newest = older));
    }
    this.seen = events.length;
  }

  /** For when the recorder takes the machine's events. */
  take(): Standing | null {
    this.seen = 0;
    return this.newest;
  }
}
