// Runs propagators until none can remove a value. All that one step of the machine does here is a round.

import { Goal } from "../../core/machine/goal.ts";
import type { Constraint, Pruning, StepEvent } from "../../core/machine/events.ts";
import type { Machine } from "../../core/machine/machine.ts";
import type { ConstraintSolver } from "../../core/machine/attributes.ts";
import { callSite } from "../../core/program/body.ts";
import { typeError } from "../../core/terms/errors.ts";
import { BYTES, charge, chargeWork, roughBits } from "../../core/terms/heap.ts";
import { deref, functor, isInteger, Var, type Constrained, type Term } from "../../core/terms/term.ts";
import type { Bound } from "./bounds.ts";
import { Domain } from "./domain.ts";
import { Linear } from "./linear.ts";
import { copyConstraints, goalsOn, retainedBy } from "./residue.ts";
import { Propagator, Variable } from "./store.ts";

/** After so many runs the step ends, and a goal of its own goes on, so that the search can be stopped. */
const RUNS_IN_A_STEP = 20_000;
/** An infinite domain can shrink for ever. After so many changes in one round, further ones wake nothing. */
const CHANGES_WHILE_INFINITE = 40;
const NO_ATTRIBUTES = { delays: null, values: [] };
const GOING_ON = callSite(functor("propagate", 0), [], { text: "library", owner: null }, undefined);

/** A bound that is squared in each turn would fill the memory long before that. */
const weightOf = ({ min, max }: Domain) =>
  [min, max].some((each) => typeof each === "bigint" && roughBits(each) > 256) ? 8 : 1;

/** A variable and then its old domain and last pruning, a propagator that was done, or a list that has grown. */
type Change = Variable | Domain | Pruning | null | Propagator | unknown[];

function undo(changes: Change[]): void {
  for (let i = changes.length - 1; i >= 0; i--) {
    const change = changes[i];
    if (change instanceof Variable) {
      change.lastPruning = changes[--i] as Pruning | null;
      change.domain = changes[--i] as Domain;
    } else if (change instanceof Propagator) change.isDone = false;
    else (change as unknown[]).pop();
  }
}

export class Solver implements ConstraintSolver {
  /** That of the round. */
  machine!: Machine;
  /** The one that is being posted, or whose propagator is running. */
  constraint: Constraint | null = null;
  private events: StepEvent[] | null = null;
  private readonly queues: Propagator[][] = [[], [], []];
  private readonly heads = [0, 0, 0];
  /** Variables with a new value, which their differences have yet to pass on. */
  private readonly fixed: Variable[] = [];
  private readonly copiedGoals: Term[] = [];
  private changes: Change[] | null = null;
  private round = 0;
  private turn = 0;
  /** The last round has left propagators in the queues. */
  isSuspended = false;

  /** @param impose adds the propagators for a goal, and returns false if it cannot hold */
  constructor(private readonly impose: (goal: Term, solver: Solver) => boolean) {}

  begin(machine: Machine): void {
    if (!this.isSuspended || machine !== this.machine) this.clear();
    this.machine = machine;
    this.events = machine.step.events;
    this.changes = this.constraint = null;
    this.round++;
    this.turn++;
  }

  private clear(): void {
    const { queues, heads } = this;
    for (let priority = 0; priority < queues.length; priority++) {
      const queue = queues[priority];
      for (let i = heads[priority]; i < queue.length; i++) queue[i].isQueued = false;
      while (queue.length > 0) queue.pop();
      heads[priority] = 0;
    }
    while (this.fixed.length > 0) this.fixed.pop();
    if (this.copiedGoals.length > 0) this.copiedGoals.length = 0;
    this.isSuspended = false;
  }

  tell(event: StepEvent): void {
    this.events?.push(event);
  }

  /** What is younger than the newest choice point is out of reach after backtracking. */
  private isOld({ born }: Variable | Propagator): boolean {
    return born <= this.machine.trail.boundary;
  }

  /** One entry of the trail takes back a whole round. */
  private trailed(): Change[] {
    if (this.changes === null) {
      const changes: Change[] = (this.changes = []);
      this.machine.trail.onUndo(() => undo(changes));
    }
    return this.changes;
  }

  private append<Item>(owner: Variable, list: Item[], item: Item): void {
    list.push(item);
    if (this.isOld(owner)) this.trailed().push(list);
  }

  variable(domain = Domain.ALL): Variable {
    charge(BYTES.delay);
    return new Variable(this, domain);
  }

  constant(value: Bound): Variable {
    return this.variable(Domain.range(value, value));
  }

  /** For an integer, or for a variable of the program, which is constrained from now on. */
  variableOf(given: Term): Variable {
    const term = deref(given);
    if (isInteger(term)) return this.constant(term);
    if (!(term instanceof Var)) throw typeError("integer", term);
    const known = term.attributes?.constrained as Variable | null | undefined;
    if (known) return this.awake(known);
    const made = new Variable(this, Domain.ALL, term);
    this.attach(term, made);
    if (this.events) this.note(made, Domain.ALL);
    charge(2 * BYTES.delay);
    return made;
  }

  private attach(term: Var, constrained: Variable): void {
    const { delays, values } = term.attributes ?? NO_ATTRIBUTES;
    this.machine.world.hasDelays = true;
    this.machine.trail.setAttributes(term, { delays, values, constrained });
  }

  private awake(variable: Variable): Variable {
    const { copied } = variable;
    if (copied && !copied.isPosted) {
      copied.isPosted = true;
      this.machine.trail.onUndo(() => (copied.isPosted = false));
      for (const goal of copied.goals) this.copiedGoals.push(goal);
    }
    return variable;
  }

  add(propagator: Propagator): true {
    propagator.constraint = this.constraint;
    const { variables, trigger } = propagator;
    for (let i = 0; i < variables.length; i++)
      if (!variables[i].isFixed) this.append<Propagator>(variables[i], variables[i][trigger], propagator);
    charge(BYTES.delay + propagator.variables.length * BYTES.listCell);
    this.enqueue(propagator);
    return true;
  }

  private enqueue(propagator: Propagator): void {
    propagator.isQueued = true;
    this.queues[propagator.priority].push(propagator);
  }

  /** It has just queued itself, so it is near the end. */
  private dequeue(propagator: Propagator): void {
    const queue = this.queues[propagator.priority];
    let at = queue.length - 1;
    while (queue[at] !== propagator) at--;
    for (; at < queue.length - 1; at++) queue[at] = queue[at + 1];
    queue.pop();
    propagator.isQueued = false;
  }

  private schedule(propagators: Propagator[]): void {
    for (let i = 0; i < propagators.length; i++) {
      const propagator = propagators[i];
      if (!propagator.isQueued && !propagator.isDone) this.enqueue(propagator);
    }
  }

  private note(variable: Variable, after: Domain): void {
    const { domain: before, lastPruning: previous, term } = variable;
    const pruning = { kind: "pruning", variable: term as Var | null, before, after, previous } as const;
    const event = { ...pruning, cause: this.constraint, turn: this.turn };
    this.tell(event);
    if (after.size !== 0) variable.lastPruning = event;
  }

  /** `next` is a part of its domain. Returns false if that is empty. */
  update(variable: Variable, next: Domain): boolean {
    const before = variable.domain;
    if (next === before) return true;
    if (variable.round !== this.round) {
      variable.round = this.round;
      variable.changes = 0;
      if (this.isOld(variable)) this.trailed().push(before, variable.lastPruning, variable);
    }
    if (this.events) this.note(variable, next);
    if (next.size === 0) return false;
    variable.domain = next;
    if (next.size === 1) {
      this.bind(variable);
      if (variable.differences.length > 0) this.fixed.push(variable);
      this.schedule(variable.onValue);
    } else if (next.size === Infinity && (variable.changes += weightOf(next)) > CHANGES_WHILE_INFINITE)
      return true;
    if (next.min !== before.min || next.max !== before.max) this.schedule(variable.onBounds);
    this.schedule(variable.onChange);
    return true;
  }

  private bind({ term, domain }: Variable): void {
    const free = term === null ? 0 : deref(term);
    if (!(free instanceof Var)) return;
    const { trail } = this.machine;
    const { attributes } = free;
    trail.bind(free, domain.min);
    // The solver knows of this binding already.
    if (
      attributes?.constrained?.term === term &&
      attributes.delays === null &&
      attributes.values.length === 0
    )
      trail.woken.pop();
  }

  within(variable: Variable, low: Bound, high: Bound): boolean {
    return this.update(variable, variable.domain.within(low, high));
  }

  fix(variable: Variable, value: Bound): boolean {
    return this.within(variable, value, value);
  }

  exclude(variable: Variable, value: Bound): boolean {
    return this.update(variable, variable.domain.without(value));
  }

  restrict(variable: Variable, domain: Domain): boolean {
    return this.update(variable, variable.domain.intersect(domain));
  }

  /** @param add adds the propagators for the goal */
  post(goal: Term, add: () => boolean): boolean {
    const constraint = (this.constraint = { goal });
    this.tell({ kind: "posting", constraint });
    return add() || this.fail();
  }

  fail(): false {
    const last = this.events?.at(-1);
    if (last?.kind !== "pruning" || last.after.size !== 0)
      this.tell({ kind: "conflict", cause: this.constraint });
    this.clear();
    return false;
  }

  private next(): Propagator | null {
    const { queues, heads } = this;
    for (let priority = 0; priority < queues.length; priority++)
      if (heads[priority] < queues[priority].length) return queues[priority][heads[priority]++];
    return null;
  }

  /** What is removed from now on is put down to this propagator. */
  beginTurn({ constraint }: Propagator): void {
    this.constraint = constraint;
    this.turn++;
  }

  private passOnValues(): boolean {
    const { fixed } = this;
    for (let next = 0; next < fixed.length; next++) {
      const variable = fixed[next];
      const { differences } = variable;
      for (let i = 0; i < differences.length; i++) if (!differences[i].passOn(variable, this)) return false;
      chargeWork(differences.length);
    }
    while (fixed.length > 0) fixed.pop();
    return true;
  }

  run(): boolean {
    if (this.copiedGoals.length > 0)
      for (const goal of this.copiedGoals) if (!this.post(goal, () => this.impose(goal, this))) return false;
    let runs = 0;
    for (;;) {
      if (this.fixed.length > 0 && !this.passOnValues()) return (chargeWork(4 * runs), this.fail());
      const propagator = this.next();
      if (propagator === null) break;
      propagator.isQueued = false;
      if (propagator.isDone) continue;
      this.beginTurn(propagator);
      const verdict = propagator.propagate(this);
      if (verdict === "failed") return (chargeWork(4 * runs), this.fail());
      if (propagator.isQueued && verdict !== "waiting") this.dequeue(propagator);
      if (verdict === "done") {
        propagator.isDone = true;
        if (this.isOld(propagator)) this.trailed().push(propagator);
      }
      if (++runs === RUNS_IN_A_STEP) return this.suspend();
    }
    chargeWork(4 * runs);
    this.clear();
    return true;
  }

  private suspend(): true {
    const { queues, heads, machine } = this;
    queues.forEach((queue, priority) => queue.splice(0, heads[priority]));
    heads.fill(0);
    this.copiedGoals.length = 0;
    this.isSuspended = true;
    machine.control.count(RUNS_IN_A_STEP);
    machine.trail.onUndo(() => this.clear());
    // The machine looks no further than this for work that is due.
    machine.trail.woken.push(new Var());
    return true;
  }

  putRest({ step }: Machine): void {
    if (this.isSuspended) step.continueWith(new Goal(GOING_ON, [], 0, step.rest));
  }

  wake(machine: Machine): boolean {
    let hasBegun = false;
    for (const bound of machine.trail.woken) {
      const variable = bound.attributes?.constrained as Variable | null | undefined;
      const value = deref(bound);
      if (!variable || (variable.isFixed && variable.value === value)) continue;
      if (!hasBegun) this.begin(machine);
      hasBegun = true;
      if (!this.follow(this.awake(variable), value)) return this.fail();
    }
    return !hasBegun || this.run();
  }

  /** The variable has been unified with `value`. */
  private follow(variable: Variable, value: Term): boolean {
    if (isInteger(value)) return this.fix(variable, value);
    if (!(value instanceof Var)) throw typeError("integer", value);
    if (!value.attributes?.constrained) {
      this.attach(value, variable);
      return !variable.isFixed || (this.bind(variable), true);
    }
    const other = this.variableOf(value);
    if (other === variable) return true;
    this.append(other, other.aliases, variable);
    for (const { propagators } of [variable, other]) this.schedule(propagators);
    return this.add(Linear.equating(variable, other));
  }

  readonly goalsOn = (variable: Constrained) => goalsOn(variable as Variable, this.machine.world);
  readonly retainedBy = retainedBy;
  readonly copy = (variables: readonly Var[], renaming: Map<Var, Term>) =>
    copyConstraints(variables, renaming, this);
}
