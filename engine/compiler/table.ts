// Runs a predicate that changes, or that is too large for one function, from its chains of clauses.

import { Continuation, RESUME, type Point } from "../machine/continuation.ts";
import { prepend, type Goal } from "../machine/goal.ts";
import { rename } from "../machine/reduction.ts";
import type { Candidates } from "../program/chain.ts";
import type { Clause } from "../program/clause.ts";
import type { Predicate } from "../program/predicate.ts";
import { instantiateAll, isCompound, type Template } from "../program/template.ts";
import { Atom, deref, Struct, Var, type Term } from "../terms/term.ts";
import { isCompilable } from "./flow.ts";
import { compileClause } from "./predicate.ts";
import type { Runtime } from "./runtime.ts";

/** Generating code for a clause pays only if it is used this often. */
const USES_TO_COMPILE = 30;

function mayFit(template: Template, term: Term): boolean {
  if (term instanceof Var) return true;
  if (isCompound(template)) return term instanceof Struct && term.functor === template.functor;
  return template === term || !(template instanceof Atom || typeof template === "number");
}

/** Passes over the clauses that a look at the top of each argument rules out. */
function fitting(first: Candidates | null, args: Term[]): Candidates | null {
  let candidates = first;
  for (; candidates !== null; candidates = candidates.rest()) {
    const { head } = candidates.clause;
    let i = 1;
    while (i < args.length && mayFit(head[i], args[i])) i++;
    if (i >= args.length) break;
  }
  return candidates;
}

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
    return this.attempt(fitting(this.predicate.indexed(values, generation), values), values, next);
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
    const frame = rename(clause.variableNames);
    machine.goal = next;
    machine.running = null;
    state.owed = 0;
    if (!machine.unifyAll(args, isGroundFact ? (clause.head as Term[]) : instantiateAll(clause.head, frame)))
      return null;
    state.fuel--;
    const rest = prepend(clause.body, frame, barrier, next);
    return machine.trail.woken.length > 0 ? this.runtime.wake(rest) : rest;
  }

  private codeOf(clause: Clause) {
    const known = this.codes.get(clause) ?? 0;
    if (typeof known !== "number") return known;
    this.codes.set(
      clause,
      known === USES_TO_COMPILE && isCompilable(clause) ? compileClause(clause, this.runtime) : known + 1,
    );
    return null;
  }
}
