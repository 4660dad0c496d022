import { memoryError } from "../terms/errors.ts";
import { BYTES, integerBytes, MAX_BYTES, meter, structBytes } from "../terms/heap.ts";
import { Atom, Str, Struct, Var, type Term } from "../terms/term.ts";
import { Visited } from "../terms/visited.ts";
import type { Goal } from "./goal.ts";
import type { Machine } from "./machine.ts";
import { Continuation } from "./continuation.ts";

const LEAST_TRAIL_TO_SWEEP = 20_000;
/** A value that grows a little in each round would take hours to become too large, so the sum of all is bounded. */
const MAX_BULK = 4e9;
const MAX_PINNED = 600e6;
/** What a run may still make when earlier runs of the same task have used that up, and what a catcher may. */
const SPARE_PINNED = { run: 10e6, catcher: 10e3 };

/** Raises `resource_error(memory)` before the host runs out, and keeps the trail free of garbage. */
export class MemoryWatch {
  private nextCensus = meter.allocated + MAX_BYTES / 2;
  private bulkLimit = meter.bulk + MAX_BULK;
  private pinnedLimit = Math.max(MAX_PINNED, meter.pinned + SPARE_PINNED.run);
  private nextSweep = LEAST_TRAIL_TO_SWEEP;

  private readonly kept: Goal[] = [];

  constructor(private readonly machine: Machine) {}

  /** To be called if something else holds on to the present state. All that its variables get bound to stays alive. */
  keepState(): void {
    const { goal, choicePoints } = this.machine;
    this.kept.push(goal);
    for (const choicePoint of choicePoints.entries) this.kept.push(choicePoint.goal);
  }

  check(): void {
    const { trail, choicePoints } = this.machine;
    if (trail.entries.length > this.nextSweep && !trail.keepsAll) {
      choicePoints.sweepTrail();
      this.nextSweep = 2 * (trail.entries.length + choicePoints.height) + LEAST_TRAIL_TO_SWEEP;
    }
    if (meter.pinned > this.pinnedLimit) {
      this.pinnedLimit = meter.pinned + SPARE_PINNED.catcher;
      this.refuse("The run has made more atoms than can be kept.");
    }
    if (meter.allocated < this.nextCensus) return;
    if (meter.bulk > this.bulkLimit) {
      this.bulkLimit = meter.bulk + MAX_BULK;
      this.refuse("The run has made too many very long integers or texts. One may be growing for ever.");
    }
    // What the last plain step has left would hold on to all that compiled code has built since.
    this.machine.rest = this.machine.goal;
    this.machine.frame = null;
    const live = liveBytes(this.machine, this.kept);
    // At least a quarter of the limit is allocated between two censuses, which pays for them.
    this.nextCensus = meter.allocated + Math.max(MAX_BYTES - live, MAX_BYTES / 4);
    if (live > MAX_BYTES)
      this.refuse("The run has used up its memory. The usual cause is a recursion that never ends.");
  }

  private refuse(advice: string): never {
    this.machine.running = null;
    throw memoryError(advice);
  }
}

/** An estimate of all that the machine can still reach. */
function liveBytes({ goal, choicePoints, trail, world }: Machine, kept: readonly Goal[]): number {
  const census = new Census();
  for (const each of [goal, ...kept]) census.addGoal(each);
  choicePoints.entries.forEach((entry, height, entries) => {
    const isRepeated = entry === entries[height + 1];
    census.bytes += isRepeated ? BYTES.stackSlot : BYTES.choicePoint;
    if (!isRepeated) census.addGoal(entry.goal);
  });
  for (const entry of trail.entries) {
    if (entry instanceof Var) census.add(entry);
    else census.bytes += BYTES.delay;
  }
  for (const store of world.stores) for (const term of store()) census.add(term);
  return census.bytes + world.database.bytes + trail.entries.length * BYTES.argument;
}

class Census {
  bytes = 0;
  private readonly goals = new Visited<Goal>();
  private readonly compounds = new Visited<Struct>();
  private readonly texts = new Visited<Atom | Str>();
  private readonly pending: Term[] = [];
  private readonly waiting = new Set<Var>();
  private lastInteger = 0n;

  addGoal(first: Goal): void {
    for (let goal: Goal | null = first; goal && this.goals.add(goal); goal = goal.next) {
      this.bytes += BYTES.goal + goal.args.length * BYTES.argument;
      for (const arg of goal.args) this.add(arg);
      if (goal instanceof Continuation)
        for (const value of [goal.v0, goal.v1, goal.v2, goal.v3]) this.add(value);
      if (goal.site.kind !== "scope-end") continue;
      const held = goal.site.held();
      this.bytes += BYTES.goal + held.length * BYTES.listCell;
      for (const term of held) this.add(term);
    }
  }

  private addDelays(variable: Var): void {
    this.waiting.add(variable);
    for (const { goal } of variable.delays ?? []) {
      this.bytes += BYTES.delay;
      this.pending.push(goal);
    }
  }

  add(root: Term): void {
    for (let term: Term | undefined = root; term !== undefined; term = this.pending.pop()) {
      if (typeof term === "number") continue;
      if (term instanceof Var) {
        // Variables carry no mark, so one that occurs twice is counted twice. That errs on the safe side.
        this.bytes += BYTES.variable;
        if (term.value !== null) this.pending.push(term.value);
        else if (term.delays && !this.waiting.has(term)) this.addDelays(term);
      } else if (term instanceof Struct) {
        if (!this.compounds.add(term)) continue;
        this.bytes += structBytes(term.functor.arity);
        for (let i = term.functor.arity - 1; i >= 0; i--) this.pending.push(term.arg(i));
      } else if (term instanceof Atom || term instanceof Str) {
        if (this.texts.add(term))
          this.bytes += BYTES.atom + (term instanceof Atom ? term.name : term.text).length * BYTES.character;
      } else if (typeof term === "bigint") {
        // An integer has no identity. One that is passed down a recursion at least turns up many times in a row.
        if (term !== this.lastInteger) this.bytes += integerBytes((this.lastInteger = term));
      } else {
        this.bytes += BYTES.variable;
      }
    }
  }
}
