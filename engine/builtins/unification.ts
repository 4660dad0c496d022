import { anyTerm } from "./checks.ts";
import { builtin, iso } from "./declare.ts";

export const unification = iso(
  builtin("=(?A, ?B)", "Unifies A and B. It does no arithmetic.", [anyTerm, anyTerm], (machine, a, b) =>
    machine.unify(a, b),
  ),
  builtin(
    "\\=(?A, ?B)",
    "A and B do not unify at this moment.",
    [anyTerm, anyTerm],
    (machine, a, b) => !machine.canUnify(a, b),
  ),
);
