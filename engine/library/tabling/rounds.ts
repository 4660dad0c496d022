// The first call of a variant. It searches the clauses, and if it leads a group, searches again for each table that has
// missed an answer, round after round. Only then does it take the answers.

import type { Action } from "../../core/machine/alternative.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { freshVariables, type Term } from "../../core/terms/term.ts";
import type { Evaluation } from "./evaluation.ts";
import { read } from "./reading.ts";
import { Search } from "./search.ts";
import type { Progress, Table } from "./table.ts";

const NONE: readonly Table[] = [];
const WAITING = { label: "answers later", sentence: "The table’s search has nothing left to try." };

/** Nobody knows ahead how many rounds there will be, so this is its own rest, and pops itself after the last. */
export class Rounds implements Action {
  readonly step = "S5";
  readonly isTabling = true;
  readonly waiting = WAITING;
  private readonly progress: Progress;
  private readonly outer: Search | null;
  /** The stale tables before this place are of older groups. */
  private readonly firstStale: number;
  private round = 1;
  private due = NONE;
  private taken = 0;
  private isOver = false;
  /** While the search is on, only an exception can get to this entry of the trail. */
  private readonly undo = () => this.isOver || this.giveUp();

  /** @param pattern the call's own terms for `variables`, which differ in a moded argument that is bound */
  constructor(
    private readonly evaluation: Evaluation,
    private readonly table: Table,
    private readonly variables: Term[],
    private readonly pattern: readonly Term[],
  ) {
    evaluation.open(table);
    this.progress = table.progress as Progress;
    this.outer = evaluation.search;
    this.firstStale = evaluation.stale.length;
  }

  begin(machine: Machine): true {
    const { evaluation, table } = this;
    machine.trail.onUndo(this.undo);
    machine.choicePoints.push(machine.goal, this);
    evaluation.events?.push({ kind: "table-search", table, leader: table, round: 1, grown: null });
    return new Search(evaluation, table, this.variables, null).begin(machine);
  }

  private giveUp(): void {
    const { evaluation } = this;
    evaluation.search = this.outer;
    evaluation.stale.length = this.firstStale;
    evaluation.close(this.progress.place, false);
  }

  apply(machine: Machine): boolean {
    const { evaluation, progress, table, outer } = this;
    const { low } = (evaluation.search as Search).table.progress as Progress;
    evaluation.search = outer;
    progress.low = Math.min(progress.low, low);
    const isLeader = progress.low === progress.place;
    const stale = isLeader ? this.nextStale() : null;
    if (stale) return this.searchAgain(stale, machine);

    this.isOver = true;
    machine.choicePoints.pop();
    // A sweep has dropped it if no older choice point could get there.
    const { trail } = machine;
    if (trail.entries.at(-1) === this.undo) trail.undoTo(trail.entries.length - 1);
    if (isLeader) evaluation.close(progress.place, true);
    else this.handOver();
    return read(table, this.pattern, evaluation);
  }

  /** To the leader of an older group, which this one has turned out to be part of. */
  private handOver(): void {
    const { evaluation, due, table } = this;
    for (let i = this.taken; i < due.length; i++) evaluation.stale.push(due[i]);
    evaluation.events?.push({ kind: "table-waits", table, on: evaluation.incomplete[this.progress.low] });
  }

  private nextStale(): Table | null {
    const { stale } = this.evaluation;
    for (;;) {
      if (this.taken === this.due.length) {
        if (stale.length === this.firstStale) return null;
        [this.due, this.taken] = [stale.splice(this.firstStale), 0];
        this.round++;
      }
      const table = this.due[this.taken++];
      if (table.progress && !table.isFull) return table;
    }
  }

  private searchAgain(table: Table, machine: Machine): true {
    const { evaluation, round } = this;
    const progress = table.progress as Progress;
    evaluation.events?.push({
      kind: "table-search",
      table,
      leader: this.table,
      round,
      grown: progress.grown,
    });
    progress.grown = null;
    const variables = table === this.table ? this.variables : freshVariables(table.variables);
    const clauses = (progress.clauses ?? []).toSorted((a, b) => a.order - b.order);
    return new Search(evaluation, table, variables, clauses).begin(machine);
  }

  rest(): this {
    return this;
  }
}
