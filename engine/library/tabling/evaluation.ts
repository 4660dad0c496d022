// The tables that are not complete yet. Those that depend on one another are a group, whose oldest is its leader.
// As in Tarjan's algorithm for strongly connected components, a group is the top of one stack.

import type { TableEvent } from "../../core/machine/events.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { BYTES } from "../../core/terms/heap.ts";
import { RowSet } from "./rows.ts";
import type { Search } from "./search.ts";
import type { TableStore } from "./store.ts";
import { Progress, type Table } from "./table.ts";

export class Evaluation {
  readonly incomplete: Table[] = [];
  /** Those that need another search, because a table that they read has grown. */
  readonly stale: Table[] = [];
  /** The innermost. No answer leaves a search before it is over, so they nest. */
  search: Search | null = null;
  /** Abolishing waits until no table is being filled. */
  isClearingDue = false;
  /** That of the database when the outermost search began. */
  generation = 0;

  constructor(
    readonly machine: Machine,
    readonly store: TableStore,
  ) {}

  /** Null unless the run is recorded. */
  get events(): { push(event: TableEvent): void } | null {
    return this.machine.step.events;
  }

  open(table: Table): void {
    table.progress = new Progress(this, this.incomplete.length, new RowSet(table.answers));
    this.incomplete.push(table);
    this.store.keep(table, BYTES.table);
  }

  noteGrowth(table: Table): void {
    const progress = table.progress as Progress;
    if (progress.waiting === null) return;
    for (const dependency of progress.waiting) {
      dependency.isWaiting = false;
      const reader = dependency.reader.progress;
      if (!reader || reader.grown) continue;
      reader.grown = table;
      this.stale.push(dependency.reader);
    }
    progress.waiting = null;
  }

  /** Ends the tables from `place` up. Those that are not complete are never trusted again. */
  close(place: number, areComplete: boolean): void {
    const { incomplete, events } = this;
    const tables = events && incomplete.slice(place);
    while (incomplete.length > place) {
      const table = incomplete.pop() as Table;
      const { answers, modes } = table;
      table.progress = null;
      if (!areComplete) this.store.release(table);
      else table.final = modes.moded.length > 0 ? answers.filter(({ replacedBy }) => !replacedBy) : answers;
    }
    if (tables) events.push({ kind: areComplete ? "tables-complete" : "tables-dropped", tables });
    if (place === 0 && this.isClearingDue) this.clear();
  }

  drop(tables: Table[]): void {
    for (const table of tables) this.store.release(table);
    this.events?.push({ kind: "tables-dropped", tables });
  }

  clear(): void {
    this.isClearingDue = this.incomplete.length > 0;
    if (this.isClearingDue) return;
    this.store.clear();
    this.events?.push({ kind: "tables-dropped", tables: null });
  }
}
