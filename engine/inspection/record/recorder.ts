import { Round } from "../../core/machine/deepening.ts";
import type { Raised } from "../../core/machine/exceptions.ts";
import { skipSilent, type Goal } from "../../core/machine/goal.ts";
import type { Machine } from "../../core/machine/machine.ts";
import type { StepName } from "../../core/machine/steps.ts";
import { Predicate } from "../../core/program/predicate.ts";
import type { NamedVariable } from "../../core/syntax/parser.ts";
import { MAX_BYTES, meter } from "../../core/terms/heap.ts";
import { Var, variableClock } from "../../core/terms/term.ts";
import { RunRecord, type Node, type Step } from "./record.ts";
import { StackMirror } from "./stack-mirror.ts";
import { StandingEvents } from "./standing-events.ts";
import { endOfSubgoal, isInLibrary } from "./subgoals.ts";
import { scopeAfter } from "./scopes.ts";

export const RECORD_STEPS = 100_000;
/** A library predicate can bind any number of variables in one step. */
const MAX_BINDINGS = 1_000_000;

/** Watches a machine and writes its record. All that a library predicate does by itself becomes one S5. */
export class Recorder {
  readonly record: RunRecord;
  private readonly stack: StackMirror;
  private readonly standing = new StandingEvents();
  /** From the root to the newest node. */
  private readonly path: Node[] = [];
  private current: Node;
  /** While a library predicate is at work, the Goal that is left when it is done. */
  private afterLibrary: Goal | null = null;
  private allocatedBefore = meter.allocated;
  /** The record keeps alive what the machine lets go, so all that is allocated counts. */
  private kept = 0;
  private events = 0;

  constructor(
    private readonly machine: Machine,
    queryVariables: readonly NamedVariable[],
    private readonly capacity = RECORD_STEPS,
  ) {
    this.record = new RunRecord(machine.world, queryVariables);
    this.stack = new StackMirror(machine.choicePoints);
    const { database } = machine.world;
    const { clauses } = this.record;
    for (const predicate of database.all()) {
      if (predicate.isDynamic) for (const clause of predicate.clauses()) clauses.push(clause);
    }
    database.onAdd = (clause) => {
      if (clause.predicate?.isDynamic) clauses.push(clause);
      if (clause.range) this.record.programClauses.push(clause);
    };
    machine.trail.watcher = this.record.changes;
    machine.trail.keepsAll = true;
    machine.control.observe((step, raised) => this.observe(step, raised));
    this.current = this.addNode(null);
    this.write(null, "S1", null, this.current);
  }

  /** To be called before the machine goes on, if anything else may have made terms in between. */
  resume(): void {
    this.allocatedBefore = meter.allocated;
  }

  private observe(name: StepName, raised: Raised | null): void {
    const { machine, record } = this;
    this.standing.note(machine, record.steps.length, raised !== null);
    if (!this.afterLibrary) this.observeProgram(name, raised);
    if (this.afterLibrary) this.observeLibrary(raised);
    this.kept += meter.allocated - this.allocatedBefore;
    this.resume();
    const bindings = Math.max(
      record.bindings.size + record.changes.size + this.events + (machine.step.events?.length ?? 0),
      machine.trail.entries.length,
    );
    if (
      name === "S7" ||
      (record.length < this.capacity && bindings < MAX_BINDINGS && this.kept < MAX_BYTES / 2)
    )
      return;
    record.isFull = true;
    machine.memory.keepState();
    machine.control.observe(null);
    machine.step.takeEvents(false);
    machine.world.database.onAdd = null;
    machine.trail.keepsAll = false;
  }

  private observeProgram(name: StepName, raised: Raised | null): void {
    const { next } = this.machine.control;
    const returnedTo = name === "S4" ? this.stack.top : null;
    if (returnedTo) this.current = returnedTo.node;
    const entersLibrary = !raised && (name === "S1" ? this.isAtLibrary() : returnedTo?.alternatives === null);
    if (entersLibrary) this.afterLibrary = endOfSubgoal(skipSilent(this.current.goal)).next;
    this.conclude(name, entersLibrary ? "S5" : next, raised);
  }

  private isAtLibrary(): boolean {
    const { goal, world, step } = this.machine;
    if (step.alternative instanceof Round) return false;
    const procedure = goal.site.kind === "call" && world.procedureAt(goal.site);
    return (
      isInLibrary(goal) ||
      (procedure instanceof Predicate && procedure.inLibrary && world.system.hidesLibrary)
    );
  }

  private observeLibrary(raised: Raised | null): void {
    const { goal } = this.machine;
    const { next } = this.machine.control;
    const isCaughtInside = raised?.catcher?.origin.isHidden && isInLibrary(goal);
    const hasSucceeded = next === "S1" && (goal === this.afterLibrary || !isInLibrary(skipSilent(goal)));
    const hasFailed = next === "S4" && !this.stack.wouldReturnTo(this.current);
    if (raised ? isCaughtInside : !hasSucceeded && !hasFailed) return;
    this.conclude("S5", next, raised);
    this.afterLibrary = null;
  }

  private conclude(name: StepName, next: StepName, raised: Raised | null): void {
    const parent = raised?.catcher ? this.nodeOf(raised.catcher.opener) : this.current;

    const reached = next === "S1" ? this.addNode(parent) : next === "S7" ? null : this.current;
    const step = this.write(name, next, raised, reached);
    const isOutcome = name === "S3" || name === "S5" || name === "S6" || (name === "S1" && next === "S4");
    if (isOutcome || raised) this.current.outcomes.push(step);
    if (reached && parent !== this.current) parent.outcomes.push(step);
    if (name === "S6") this.record.answerSteps.push(step.number);
    this.current = reached ?? this.current;
  }

  /** The node at which `catch/3` was called. One that the library called has no node, and recovers where it is. */
  private nodeOf(catchGoal: Goal): Node {
    let node: Node | null = this.current;
    while (node && skipSilent(node.goal) !== catchGoal) node = node.parent;
    return node ?? this.current;
  }

  private write(name: StepName | null, next: StepName, raised: Raised | null, reached: Node | null): Step {
    const { machine, record, current } = this;
    const number = record.steps.length;
    const isLibrary = this.afterLibrary !== null;
    const dropped = this.stack.update(current, isLibrary);
    const pruned = name === "S4" ? [] : dropped.filter(({ node }) => raised || node !== current);
    for (const entry of pruned) entry.node.pruned = [...(entry.node.pruned ?? []), { step: number, entry }];
    const hasAlternative =
      !isLibrary && name !== null && next !== "S6" && name !== "S6" && reached !== null && !raised;
    const step: Step = {
      number,
      name,
      next,
      node: current,
      reached,
      alternative: hasAlternative ? machine.step.alternative : null,
      isLibrary,
      raised,
      events: machine.step.takeEvents(),
      standing: this.standing.take(),
      stack: this.stack.top,
      pruned: pruned.length,
      work: machine.control.steps,
      inferences: machine.world.system.countsReductions
        ? machine.world.reductions
        : machine.control.inferences,
      outputLength: machine.world.output.length,
      generation: machine.world.database.generation,
      replies: machine.world.inputQueue.taken,
    };
    record.steps.push(step);
    this.events += step.events.length;
    record.hasDomains ||= step.events.some(({ kind }) => kind === "pruning");
    record.hasTables ||= step.events.some((event) => "table" in event);
    return step;
  }

  private addNode(parent: Node | null): Node {
    const { machine, record, path } = this;
    const id = record.nodes.length;
    const depth = parent ? parent.depth + 1 : 0;
    while (path.length > depth) (path.pop() as Node).end = id;
    const step = record.steps.length;
    record.bindings.update(machine.trail, step);
    const frame = this.afterLibrary ? null : machine.step.frame;
    const leavesVariables = frame?.some((variable) => variable instanceof Var && variable.value === null);
    const copies = (parent?.copies ?? 0) + (leavesVariables ? 1 : 0);
    const { site } = machine.goal;
    const node: Node = {
      id,
      goal: machine.goal,
      parent,
      depth,
      step,
      frame,
      frameNames: machine.step.frameNames,
      woken: machine.step.wokenGoals,
      copies,
      scope:
        parent && scopeAfter(this.afterLibrary ? null : machine.step.alternative, parent, machine.goal, step),
      isRepeat: site.kind === "not" && site.isImplied === true && machine.world.notation.negation === "not",
      clock: variableClock(),
      outcomes: [],
      end: Infinity,
      pruned: null,
    };
    record.nodes.push(node);
    path.push(node);
    return node;
  }
}
