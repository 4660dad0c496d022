// Terms that change in place, and what cleaning up after a goal needs to know of ChPSt.

import { copyWithAttributes } from "../../core/machine/attributes.ts";
import { BYTES, charge } from "../../core/terms/heap.ts";
import { deref, type Term } from "../../core/terms/term.ts";
import { aCompound, aNatural, anyTerm } from "../checks.ts";
import { builtin } from "../declare.ts";

function setting(name: string, help: string, isUndone: boolean, stored: (value: Term) => Term = deref) {
  return builtin(
    `${name}(+N, +Term, +Value)`,
    help,
    [aNatural, aCompound, anyTerm],
    ({ trail, choicePoints }, place, term, value) => {
      if (place < 1 || place > term.functor.arity) return false;
      charge(isUndone ? BYTES.delay : 0);
      trail.setArgument(term, Number(place) - 1, stored(value), isUndone && choicePoints.height > 0);
    },
  );
}

export const mutation = [
  setting("setarg", "Makes Value argument number N of Term, until backtracking undoes it.", true),
  setting(
    "nb_setarg",
    "Makes a copy of Value argument number N of Term. Backtracking does not undo it.",
    false,
    copyWithAttributes,
  ),
  setting("nb_linkarg", "Like nb_setarg/3, without the copy.", false),
  builtin(
    "duplicate_term(?Term, ?Copy)",
    "The same as copy_term/2, whose copy shares nothing with Term.",
    [anyTerm, anyTerm],
    (machine, term, copy) => machine.unify(copy, copyWithAttributes(term)),
  ),
  builtin(
    "same_term(?A, ?B)",
    "A and B are one term, so that changing one changes the other.",
    [anyTerm, anyTerm],
    (_, a, b) => a === b,
  ),
  ...[
    builtin("choice_height(-Height)", "How many entries ChPSt has.", [anyTerm], (machine, height) =>
      machine.unify(height, machine.choicePoints.height),
    ),
    builtin(
      "on_cut(+Height, :Goal)",
      "Has a copy of Goal run if the entry below that height is cut.",
      [aNatural, anyTerm],
      ({ world, choicePoints }, height, goal) => {
        world.hasDelays = true;
        choicePoints.onCut(Number(height) - 1, copyWithAttributes(goal));
      },
    ),
  ].map((each) => each.with({ isPrivate: true })),
];
