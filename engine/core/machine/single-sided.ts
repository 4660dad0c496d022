// SWI's `Head, Guard => Body`: a rule applies only if its head matches the call without binding any of its variables.

import { Candidates, clausesOf } from "../program/chain.ts";
import type { Clause } from "../program/clause.ts";
import type { Predicate } from "../program/predicate.ts";
import { NO_RULE } from "../program/translation.ts";
import { instantiateAll, newFrame } from "../program/template.ts";
import { existenceError } from "../terms/errors.ts";
import { variableClock, type Term, type Var } from "../terms/term.ts";
import type { Machine } from "./machine.ts";

function subsumes(clause: Clause, args: Term[], machine: Machine): boolean {
  const { trail } = machine;
  const [clock, mark] = [variableClock(), trail.entries.length];
  const head = instantiateAll(clause.head, newFrame(clause.variableNames));
  // Of two variables the younger is bound, which is the clause's.
  return trail.tentatively(
    () => machine.unifyAll(args, head) && (trail.entries.slice(mark) as Var[]).every(({ id }) => id >= clock),
  );
}

const isUnguarded = ({ body: [first] }: Clause) => first.kind === "call" && first.functor.name === "!";

export function matchingRules(predicate: Predicate, args: Term[], machine: Machine): Candidates | null {
  const rules: Clause[] = [];
  for (const clause of clausesOf(predicate.indexed(args, machine.world.database.generation))) {
    if (subsumes(clause, args, machine) && rules.push(clause) && isUnguarded(clause))
      return Candidates.of(rules);
  }
  machine.step.blame(null);
  if (rules.length === 0) throw existenceError("matching_rule", predicate.functor.of(args), NO_RULE);
  return Candidates.of([...rules, predicate.lastResort as Clause]);
}
