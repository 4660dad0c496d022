// What the interpreter in limits.pl needs to know of the machine.

import { clausesOf } from "../../core/program/chain.ts";
import { instantiate, instantiateAll, newFrame } from "../../core/program/template.ts";
import { listOf } from "../../core/terms/list.ts";
import { PAIR } from "../../core/terms/symbols.ts";
import { argumentsOf, functorOf } from "../../core/terms/term.ts";
import { aCallable, anyTerm } from "../checks.ts";
import { builtin } from "../declare.ts";

export const limits = [
  builtin("choice_height(-Height)", "Height is that of ChPSt.", [anyTerm], (machine, height) =>
    machine.unify(height, machine.choicePoints.height),
  ),
  builtin(
    "program_clauses(+Goal, -Clauses)",
    "Gives Head-Body for each candidate clause. Fails unless the program defines Goal.",
    [aCallable, anyTerm],
    (machine, goal, list) => {
      const { predicates, generation } = machine.world.database;
      const predicate = predicates.get(functorOf(goal));
      if (!predicate) return false;
      const pairs = Array.from(clausesOf(predicate.indexed(argumentsOf(goal), generation)), (clause) => {
        const frame = newFrame(clause.variableNames);
        return PAIR.of([clause.functor.of(instantiateAll(clause.head, frame)), instantiate(clause.bodyTerm, frame)]);
      });
      return machine.unify(list, listOf(pairs));
    },
  ),
].map((each) => each.with({ isPrivate: true }));
