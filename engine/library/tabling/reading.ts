// A call whose table exists takes the answers as its alternatives.

import type { Action } from "../../core/machine/alternative.ts";
import type { Goal } from "../../core/machine/goal.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { instantiate } from "../../core/program/template.ts";
import { permissionError } from "../../core/terms/errors.ts";
import { BYTES } from "../../core/terms/heap.ts";
import { indicatorOf, isVar, type Term } from "../../core/terms/term.ts";
import type { Evaluation } from "./evaluation.ts";
import { isUnderNegation } from "./negation.ts";
import { handedOut, type Search } from "./search.ts";
import { Dependency, type Answer, type Progress, type Table } from "./table.ts";

const WAITING = { label: "answers", sentence: "The call goes back to its table for another answer." };

function take(answer: Answer, table: Table, pattern: readonly Term[], machine: Machine): boolean {
  machine.step.events?.push({ kind: "answer-taken", table, answer, isComplete: table.final !== null });
  const { values } = answer;
  const { trail, world } = machine;
  if (world.database.hasMutableTerms) return machine.unifyAll(pattern, handedOut(values, [], machine));
  const frame: Term[] = [];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const own = pattern[i];
    const term = typeof value === "number" ? value : instantiate(value, frame);
    if (isVar(own) && own.value === null && !isVar(term) && trail.occursCheck === false)
      trail.bind(own, term);
    else if (!machine.unify(own, term)) return false;
  }
  return true;
}

class FinalAnswer implements Action {
  readonly step = "S5";
  readonly isTabling = true;
  readonly waiting = WAITING;

  constructor(
    private readonly table: Table,
    private readonly pattern: readonly Term[],
    private readonly index: number,
  ) {}

  apply(machine: Machine): boolean {
    return take((this.table.final as Answer[])[this.index], this.table, this.pattern, machine);
  }

  rest(): FinalAnswer | null {
    const { table, pattern, index } = this;
    return index + 1 < (table.final as Answer[]).length ? new FinalAnswer(table, pattern, index + 1) : null;
  }
}

/** The table can grow while it is read, so this is its own rest, and pops itself when it has caught up. */
class AnswersSoFar implements Action {
  readonly step = "S5";
  readonly isTabling = true;
  readonly waiting = WAITING;
  private readonly wasOnNewBranch: boolean;
  private readonly earlier: Dependency | null;
  private next: number;
  private isPushed = false;

  constructor(
    private readonly table: Table,
    private readonly pattern: readonly Term[],
    private readonly search: Search,
    private readonly dependency: Dependency,
  ) {
    this.wasOnNewBranch = search.isOnNewBranch;
    this.earlier = search.latest;
    // Semi-naive evaluation: on an old branch, an old answer can only give what it gave before.
    this.next = search.isOnNewBranch || dependency.isFollowed ? 0 : dependency.seen;
  }

  apply(machine: Machine): boolean {
    const { table, search, dependency } = this;
    const { answers } = table;
    while (this.next < answers.length && answers[this.next].replacedBy) this.next++;
    if (this.next === answers.length) return this.wait(machine);
    search.isOnNewBranch = this.wasOnNewBranch || this.next >= dependency.seen;
    search.latest = dependency;
    if (!this.isPushed && !table.isFull) machine.choicePoints.push(machine.goal, this);
    this.isPushed = true;
    return take(answers[this.next++], table, this.pattern, machine);
  }

  private wait(machine: Machine): false {
    const { table, search, dependency } = this;
    if (this.isPushed) machine.choicePoints.pop();
    if (isUnderNegation(machine.goal.next as Goal)) throw unstratified(table, machine);
    search.isOnNewBranch = this.wasOnNewBranch;
    search.latest = this.earlier;
    dependency.open--;
    dependency.seenNow = Math.min(dependency.seenNow, this.next);
    if (!dependency.isWaiting) ((table.progress as Progress).waiting ??= []).push(dependency);
    dependency.isWaiting = true;
    machine.step.events?.push({
      kind: "answers-used-up",
      table,
      isComplete: false,
      isFirstTry: !this.isPushed,
    });
    return false;
  }

  rest(): this {
    return this;
  }
}

function unstratified({ site: { functor } }: Table, { step, goal }: Machine) {
  step.blame(functor, goal.args);
  return permissionError(
    "negate",
    "incomplete_table",
    indicatorOf(functor),
    `${functor} depends on itself through a negation, a condition or an all-solutions goal. Those need all its answers, which are not known yet.`,
  );
}

function dependencyOn(table: Table, search: Search): Dependency {
  const reader = search.table.progress as Progress;
  reader.low = Math.min(reader.low, (table.progress as Progress).low);
  const { tried: clause, latest } = search;
  if (clause && !reader.clauses?.includes(clause)) (reader.clauses ??= []).push(clause);
  if (latest) latest.isFollowed = true;
  let dependency = (reader.dependencies ??= new Map()).get(table);
  if (!dependency) {
    reader.dependencies.set(table, (dependency = new Dependency(search.table)));
    search.evaluation.store.keep(search.table, BYTES.row);
  }
  if (dependency.search !== search) {
    dependency.seen = dependency.search && dependency.open === 0 ? dependency.seenNow : 0;
    [dependency.search, dependency.seenNow, dependency.open] = [search, Infinity, 0];
  }
  dependency.open++;
  return dependency;
}

/** @param pattern what is to be unified with the values of an answer */
export function read(table: Table, pattern: readonly Term[], { machine, search }: Evaluation): boolean {
  if (table.final === null)
    return new AnswersSoFar(table, pattern, search as Search, dependencyOn(table, search as Search)).apply(
      machine,
    );
  if (table.final.length === 0) {
    machine.step.events?.push({ kind: "answers-used-up", table, isComplete: true, isFirstTry: true });
    return false;
  }
  if (table.final.length > 1) machine.choicePoints.push(machine.goal, new FinalAnswer(table, pattern, 0));
  return take(table.final[0], table, pattern, machine);
}
