// SICStus pushes no choice point where only tests come before a cut. The model does, and the views say so.

import { Builtin } from "../../core/machine/builtin.ts";
import { ClauseAlternative } from "../../core/machine/reduction.ts";
import type { World } from "../../core/machine/world.ts";
import type { Clause } from "../../core/program/clause.ts";
import { Slot } from "../../core/program/template.ts";
import type { Step } from "../record/record.ts";

const MOST_CLAUSES = 20;

function commitsAfterTests({ head, body, predicate }: Clause, world: World): boolean {
  const isOpen =
    head.every((arg) => arg instanceof Slot) &&
    new Set(head.map((arg) => (arg as Slot).index)).size === head.length;
  const first = body.find((site) => {
    const procedure = site.kind === "call" && world.procedureAt(site);
    return (
      !(procedure instanceof Builtin && procedure.traits.isTest) || procedure.declaration.functor.name === "!"
    );
  });
  return isOpen && !predicate?.isDynamic && first?.kind === "call" && first.functor.name === "!";
}

/** Whether the step has pushed one for clauses that all, but for the last, commit after their tests. */
export function isAvoidedChoice({ name, alternative }: Step, world: World): boolean {
  if (name !== "S2" || !world.flags.isSicstus || !(alternative instanceof ClauseAlternative)) return false;
  for (let [each, count] = [alternative, 0]; each.rest(); each = each.rest() as ClauseAlternative)
    if (++count > MOST_CLAUSES || !commitsAfterTests(each.clause, world)) return false;
  return true;
}
