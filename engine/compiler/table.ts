// Runs a predicate that is new, that changes, or that is too large for one function, from its chains of clauses.

import { Continuation, RESUME, type Point } from "../machine/continuation.ts";
import { prepend, type Goal } from "../machine/goal.ts";
import { fitting, type Candidates } from "../program/chain.ts";
import type { Clause } from "../program/clause.ts";
import type { Predicate } from "../program/predicate.ts";
import { deref, type Term } from "../terms/term.ts";
import { isCompilable } from "./flow.ts";
import { compileClause } from "./predicate.ts";
import type { Runtime } from "./runtime.ts";
import { rename } from "../machine/reduction.ts";

export class Table implements Point {
  private readonly codes = new WeakMap<Clause, number | ReturnType<typeof compileClause>>();

  constructor(
    private readonly predicate: Predicate,
    private readonly runtime: Runtime,
  ) {}

  call(args: Term[], next: Goal): Goal | null {
    const { state, world } = this.runtime;
    if (state.fuel <= 0) return new Continuation(this, next, 0, 0, 0, 0, args);
    const values = args.map(deref);
    const generation = this.predicate.inLibrary ? Number.MAX_VALUE : world.database.generation;
    return this.attempt(fitting(this.predicate.lookUp(values, generation), values), values, next);
  }

  resume({ args, next }: Continuation): Goal | null {
    return this.call(args, next);
  }

  private attempt(candidates: Candidates | null, args: Term[], next: Goal): Goal | null {
    if (candidates === null) return null;
    const { machine, state } = this.runtime;
    const { clause } = candidates;
    const barrier = machine.choicePoints.height;
    const later = fitting(candidates.rest(), args);
    if (later !== null) {
      const point = { resume: () => this.attempt(later, args, next) };
      machine.choicePoints.push(new Continuation(point, next, 0, 0, 0, 0, args), RESUME);
    }

    const isGroundFact = clause.variableNames.length === 0 && clause.body.length === 0;
    const code = isGroundFact ? null : this.codeOf(clause);
    if (code) return code(args, next, barrier);
    machine.goal = next;
    machine.running = null;
    state.owed = 0;
    const frame = rename(clause.variableNames);
    if (!clause.matches(args, frame, machine.trail)) return null;
    state.fuel--;
    const rest = prepend(clause.body, frame, barrier, next);
    return machine.trail.woken.length > 0 ? this.runtime.wake(rest) : rest;
  }

  private codeOf(clause: Clause) {
    const known = this.codes.get(clause) ?? 0;
    if (typeof known !== "number") return known;
    this.codes.set(
      clause,
      known === this.runtime.usesToCompile && isCompilable(clause)
        ? compileClause(clause, this.runtime)
        : known + 1,
    );
    return null;
  }
}
