import type { Candidates } from "../program/chain.ts";
import type { Clause } from "../program/clause.ts";
import { instantiateAll, type Frame } from "../program/template.ts";
import { BYTES, charge } from "../terms/heap.ts";
import { deref, freshVariables, variableClock } from "../terms/term.ts";
import type { Alternative, Load } from "./alternative.ts";
import { prepend } from "./goal.ts";
import type { Machine } from "./machine.ts";
import { Enumeration } from "./unifiers.ts";

/** Reduction with a clause, as the textbook has it. */
export class ClauseAlternative implements Alternative {
  readonly step = "S3";
  readonly clause: Clause;
  private later: ClauseAlternative | null | undefined = undefined;

  constructor(private readonly candidates: Candidates) {
    this.clause = candidates.clause;
  }

  apply(machine: Machine): boolean {
    const { clause } = this;
    const { trail } = machine;
    const { matching } = machine.world.system;
    if (matching?.covers(clause.functor)) {
      const frame = rename(clause.variableNames);
      const unifiers = matching.unifiers(
        machine.goal.args,
        instantiateAll(clause.head, frame),
        deref,
        trail.occursCheck !== false,
      );
      return new Enumeration(unifiers, machine.barrier, { clause, frame }).apply(machine);
    }
    trail.isolatedFrom = variableClock();
    const frame = machine.renameFor(clause.variableNames);
    const unifies = machine.unifyAll(machine.goal.args, instantiateAll(clause.head, frame));
    trail.isolatedFrom = Infinity;
    if (!unifies) return false;
    machine.rest = prepend(clause.body, frame, machine.barrier, machine.rest);
    return true;
  }

  rest(): ClauseAlternative | null {
    if (this.later === undefined) {
      const rest = this.candidates.rest();
      this.later = rest && new ClauseAlternative(rest);
    }
    return this.later;
  }

  load(): Load {
    return { bytes: 0, candidates: this.candidates };
  }
}

export function rename(variableNames: Clause["variableNames"]): Frame {
  charge(variableNames.length * BYTES.variable);
  return freshVariables(variableNames.length);
}
