import type { Machine } from "../../core/machine/machine.ts";
import type { Tabling } from "../../core/machine/tabling.ts";
import type { CallSite } from "../../core/program/body.ts";
import type { Predicate } from "../../core/program/predicate.ts";
import { argumentsFor } from "../../core/program/qualifiers.ts";
import type { Template } from "../../core/program/template.ts";
import { deref, isVar, Var, type Term } from "../../core/terms/term.ts";
import { Numbering } from "./canonical.ts";
import type { Evaluation } from "./evaluation.ts";
import type { Modes } from "./modes.ts";
import { read } from "./reading.ts";
import { Rounds } from "./rounds.ts";
import type { TableStore } from "./store.ts";
import { Table } from "./table.ts";

/** A call of a tabled predicate finds the table of its variant, or starts one. */
export class Tabled implements Tabling {
  readonly step = "S5";
  readonly isTabling = true;

  constructor(
    private readonly predicate: Predicate,
    readonly modes: Modes,
    private readonly store: TableStore,
    /** Its tables hold only until the database changes. */
    private readonly isIncremental: boolean,
  ) {}

  get hasModes(): boolean {
    return this.modes.moded.length > 0;
  }

  apply(machine: Machine): boolean {
    const { predicate, modes, store } = this;
    const site = machine.goal.site as CallSite;
    const args = argumentsFor(predicate, site.origin, machine.goal.args, machine.world.database);
    machine.step.blame(predicate.functor, args);
    const evaluation = store.evaluationOn(machine);
    const numbering = new Numbering();
    const isModed = this.hasModes;
    const indexed = isModed ? modes.indexed.map((place) => args[place]) : args;
    const key = store.terms.allOf(indexed, indexed.length, numbering);
    const { variables } = numbering;
    const pattern = isModed ? [...variables, ...modes.moded.map(({ place }) => args[place])] : variables;
    const variant = store.variant(modes, key);
    const known = variant.table;
    if (evaluation.search === null) evaluation.generation = machine.world.database.generation;
    if (known && this.canRead(known, evaluation)) return read(known, pattern, evaluation);
    if (known) evaluation.drop([known]);

    const templates = isModed ? this.withModed(key, args, numbering) : key;
    variant.table = new Table(site, templates, variables.length, modes, evaluation.generation);
    return new Rounds(evaluation, variant.table, variables, pattern).begin(machine);
  }

  private canRead({ final, progress, generation }: Table, evaluation: Evaluation): boolean {
    return final
      ? !this.isIncremental || generation === evaluation.generation
      : progress?.evaluation === evaluation;
  }

  /** The search must see all values of a moded argument, so each is a variable that occurs nowhere else. */
  private withModed(key: readonly Template[], args: Term[], numbering: Numbering): Template[] {
    const templates = new Array<Template>(args.length);
    this.modes.indexed.forEach((place, i) => (templates[place] = key[i]));
    for (const { place } of this.modes.moded) {
      const given = deref(args[place]);
      const isFree = isVar(given) && !given.attributes && !numbering.variables.includes(given);
      templates[place] = numbering.slotOf(isFree ? given : new Var());
    }
    return templates;
  }

  rest(): null {
    return null;
  }
}
