// The tables of a program, found by the variant of a call.

import type { Machine } from "../../core/machine/machine.ts";
import { perWorld, type World } from "../../core/machine/world.ts";
import type { Template } from "../../core/program/template.ts";
import { CanonicalTerms, rowBytes } from "./canonical.ts";
import { Evaluation } from "./evaluation.ts";
import type { Modes } from "./modes.ts";
import { Row, RowSet } from "./rows.ts";
import type { Table } from "./table.ts";

export class Variant extends Row {
  table: Table | null = null;
}

export class TableStore {
  terms = new CanonicalTerms();
  /** Each declaration has modes of its own, so they stand for its predicate. */
  private readonly variants = new Map<Modes, RowSet<Variant>>();
  private readonly evaluations = new WeakMap<Machine, Evaluation>();
  private latest: Evaluation | null = null;

  constructor(world: World) {
    world.sizes.push(() => this.terms.bytes);
  }

  /** Each directive has a machine of its own, and one that ends in an error leaves its tables incomplete. */
  evaluationOn(machine: Machine): Evaluation {
    if (this.latest?.machine === machine) return this.latest;
    if (!this.evaluations.has(machine)) this.evaluations.set(machine, new Evaluation(machine, this));
    return (this.latest = this.evaluations.get(machine) as Evaluation);
  }

  variant(modes: Modes, key: Template[]): Variant {
    let known = this.variants.get(modes);
    if (!known) this.variants.set(modes, (known = new RowSet()));
    const hash = this.terms.hashOf(key);
    let variant = known.find(key, hash);
    if (!variant) {
      known.add((variant = new Variant(key, hash)));
      this.terms.keep(rowBytes(key));
    }
    return variant;
  }

  /** The complete tables of one predicate. */
  completeOf(modes: Modes): Variant[] {
    return this.variants.get(modes)?.rows.filter(({ table }) => table?.final) ?? [];
  }

  keep(table: Table, bytes: number): void {
    table.bytes += bytes;
    this.terms.keep(bytes);
  }

  release(table: Table): void {
    this.terms.bytes -= table.bytes;
    table.bytes = 0;
  }

  clear(): void {
    this.variants.clear();
    this.terms = new CanonicalTerms();
  }
}

export const storeOf = perWorld((world) => new TableStore(world));
