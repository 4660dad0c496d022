// The three parts of a reduction, as the textbook has them.

import type { Body } from "../program/body.ts";
import type { Candidates } from "../program/chain.ts";
import type { Clause } from "../program/clause.ts";
import { argumentsFor } from "../program/qualifiers.ts";
import { instantiateAll, newFrame, type Frame } from "../program/template.ts";
import { deref, type Var } from "../terms/term.ts";
import type { RetainedSize } from "./alternative.ts";
import type { Machine } from "./machine.ts";
import { UnifierSearch } from "./unifiers.ts";

/** A candidate clause, and through `rest` the later ones. */
export class ClauseAlternative {
  readonly step = "S3";
  readonly clause: Clause;
  private later: ClauseAlternative | null | undefined = undefined;

  constructor(private readonly candidates: Candidates) {
    this.clause = candidates.clause;
  }

  rest(): ClauseAlternative | null {
    if (this.later === undefined) {
      const rest = this.candidates.rest();
      this.later = rest && new ClauseAlternative(rest);
    }
    return this.later;
  }

  retained(): RetainedSize {
    return { bytes: 0, candidates: this.candidates };
  }
}

/** Gives the clause new variables. Its head and its body are filled in with them when they are needed. */
export function renameClause({ variableNames }: Clause, { step }: Machine): Frame {
  return step.rename(variableNames);
}

export function unifyHead({ head, predicate }: Clause, variables: Frame, machine: Machine): boolean {
  const { trail, goal, world } = machine;
  const args = argumentsFor(predicate, goal.site.origin, goal.args, world.database);
  trail.isolatedFrom = variables.length > 0 ? (variables[0] as Var).id : Infinity;
  const unifies = machine.unifyAll(args, instantiateAll(head, variables));
  trail.isolatedFrom = Infinity;
  return unifies;
}

export function replaceSubgoal(body: Body, variables: Frame, { step, world }: Machine): void {
  world.reductions++;
  step.insert(body, variables);
}

/** The search for the unifiers of the head, in a dialect whose unification is not first-order. Otherwise null. */
export function unifiersFor(clause: Clause, { world, goal, trail, step }: Machine): UnifierSearch | null {
  const { matching } = world.system;
  if (!matching?.covers(clause.functor)) return null;
  const frame = newFrame(clause.variableNames);
  const head = instantiateAll(clause.head, frame);
  const unifiers = matching.unifiers(goal.args, head, deref, trail.occursCheck !== false);
  return new UnifierSearch(unifiers, step.barrier, { clause, frame });
}
