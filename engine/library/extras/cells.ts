// A cell keeps something through backtracking, for the library's own use. It is a term that is changed in place and
// that no program sees, so it needs no name and goes away with the last goal that holds it.

import { copyWithAttributes } from "../../core/machine/attributes.ts";
import { copyTerm } from "../../core/terms/copy.ts";
import { BYTES, charge } from "../../core/terms/heap.ts";
import { listOf, unchain } from "../../core/terms/list.ts";
import { NIL } from "../../core/terms/symbols.ts";
import { Str, struct, type Struct, type Term, type Var } from "../../core/terms/term.ts";
import { aCompound, anyTerm } from "../checks.ts";
import { builtin } from "../declare.ts";
import { CANONICAL, textOfTerm } from "../io/term-text.ts";

/** An index of the texts in a cell. The cell has them too, so that the heap scan counts them. */
const textsIn = new WeakMap<Struct, Set<string>>();

const push = (cell: Struct, item: Term) => cell.setArg(0, listOf([item], cell.first));

export const cells = [
  builtin("cell_new(+Constant, -Cell)", "Makes a cell.", [anyTerm, anyTerm], (machine, value, cell) =>
    machine.unify(cell, struct("$cell", value)),
  ),
  builtin("cell_set(+Cell, +Constant)", "Replaces what it has.", [aCompound, anyTerm], (_, cell, value) =>
    cell.setArg(0, value),
  ),
  builtin(
    "cell_count(+Cell, -N)",
    "Adds one to its number.",
    [aCompound, anyTerm],
    (machine, cell, count) => {
      cell.setArg(0, Number(cell.first) + 1);
      return machine.unify(count, cell.first);
    },
  ),
  builtin("cell_push(+Cell, ?Term)", "Adds a copy to its list.", [aCompound, anyTerm], (_, cell, term) =>
    push(cell, copyWithAttributes(term)),
  ),
  builtin(
    "cell_take(+Cell, -List)",
    "Empties its list, oldest first.",
    [aCompound, anyTerm],
    (machine, cell, list) => {
      const { items } = unchain(cell.first);
      cell.setArg(0, NIL);
      return machine.unify(list, copyTerm(listOf(items.reverse())));
    },
  ),
  builtin(
    "cell_first_sight(+Cell, ?Term)",
    "Fails if it has been shown a variant of Term.",
    [aCompound, anyTerm],
    ({ world }, cell, term) => {
      const names = new Map<Var, string>();
      const nameOf = (variable: Var) =>
        names.get(variable) ?? (names.set(variable, `_${names.size}`).get(variable) as string);
      const text = textOfTerm(term, world, { ...CANONICAL, nameOf });
      const texts = textsIn.get(cell) ?? new Set();
      if (texts.has(text)) return false;
      textsIn.set(cell, texts.add(text));
      charge(BYTES.struct + text.length);
      push(cell, new Str(text));
    },
  ),
].map((each) => each.with({ isPrivate: true }));
