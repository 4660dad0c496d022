import { call } from "../core/machine/calling.ts";
import { variablesToBind } from "../core/machine/attributes.ts";
import type { Machine } from "../core/machine/machine.ts";
import { copyTerm } from "../core/terms/copy.ts";
import { EQUALS, NOT } from "../core/terms/symbols.ts";
import { deref, Struct, Var, type Term } from "../core/terms/term.ts";
import { unify } from "../core/terms/unify.ts";
import { variablesOf } from "../core/terms/walk.ts";
import { anyTerm } from "./checks.ts";
import { builtin, iso, tests } from "./declare.ts";

function subsumes({ trail }: Machine, general: Term, specific: Term): boolean {
  const variables = variablesOf([specific]);
  const staysGeneral = () =>
    variables.every((variable) => deref(variable) instanceof Var) &&
    new Set(variables.map(deref)).size === variables.length;
  return trail.tentatively(
    () => trail.withOccursCheck(false, () => unify(general, specific, trail)) && staysGeneral(),
  );
}

export function areVariants(machine: Machine, a: Term, b: Term): boolean {
  const copy = copyTerm(b);
  return subsumes(machine, a, copy) && subsumes(machine, copy, a);
}

export const unification = [
  ...iso(
    builtin("=(?A, ?B)", "Unifies A and B. It does no arithmetic.", [anyTerm, anyTerm], (machine, a, b) =>
      machine.unify(a, b),
    ),
    builtin("\\=(?A, ?B)", "A and B do not unify at this moment.", [anyTerm, anyTerm], (machine, a, b) => {
      const { trail } = machine;
      const outcome = trail.tentatively(
        () => machine.unify(a, b) && (trail.woken.length > 0 ? "wakes" : true),
      );
      // Only running the delayed goals can tell whether they allow the unification.
      return outcome === "wakes" ? call(machine, Struct.of(NOT, [Struct.of(EQUALS, [a, b])])) : !outcome;
    }),
    builtin(
      "unify_with_occurs_check(?A, ?B)",
      "Unifies A and B, but fails where that would make a term contain itself.",
      [anyTerm, anyTerm],
      (machine, a, b) => machine.trail.withOccursCheck(true, () => machine.unify(a, b)),
    ),
    builtin(
      "subsumes_term(?General, ?Specific)",
      "Specific is an instance of General. Nothing is bound.",
      [anyTerm, anyTerm],
      subsumes,
    ),
  ),
  ...tests(
    builtin(
      "=@=(?A, ?B)",
      "A and B are the same but for the names of their variables.",
      [anyTerm, anyTerm],
      areVariants,
    ),
    builtin(
      "\\=@=(?A, ?B)",
      "A and B differ in more than the names of their variables.",
      [anyTerm, anyTerm],
      (machine, a, b) => !areVariants(machine, a, b),
    ),
    builtin("variant(?A, ?B)", "The same as =@=.", [anyTerm, anyTerm], areVariants),
    builtin(
      "?=(?A, ?B)",
      "No binding can change whether A and B unify.",
      [anyTerm, anyTerm],
      (machine, a, b) => !variablesToBind(a, b, machine)?.size,
    ),
  ),
];
