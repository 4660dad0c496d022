// The list predicates that would be slow, or could not guard memory, in Prolog. The others are in library/lists.pl.

import { offer } from "../core/machine/alternative.ts";
import { domainError, memoryError, typeError } from "../core/terms/errors.ts";
import { BYTES, charge } from "../core/terms/heap.ts";
import { listOf, unchain } from "../core/terms/list.ts";
import { NIL } from "../core/terms/symbols.ts";
import { deref, freshVariables, Var, type Term } from "../core/terms/term.ts";
import { integersFrom } from "./arithmetic/index.ts";
import { anInteger, anyTerm, needRoom, optional } from "./checks.ts";
import { builtin } from "./declare.ts";

function listOfVariables(count: number): Term {
  needRoom(count * (BYTES.listCell + BYTES.variable), "A list of that length");
  charge(count * BYTES.variable);
  return listOf(freshVariables(count));
}

export const lists = [
  builtin(
    "length(?List, ?Length)",
    "List has Length elements.",
    [anyTerm, optional(anInteger)],
    (machine, list, length) => {
      const { items, tail } = unchain(list);
      if (tail === NIL) return machine.unify(length, items.length);
      if (!(tail instanceof Var)) throw typeError("list", list);
      if (tail === deref(length))
        throw memoryError("No list is its own length, and the search for one would not end.");
      const complete = (total: number | bigint) =>
        machine.unifyAll([tail, length], [listOfVariables(Number(total) - items.length), total]);
      // Each longer list is made anew. Counted as one step, the endless search would never meet the step limit.
      const counting = (total: number | bigint) => {
        machine.control.count(Number(total) - items.length);
        return complete(total);
      };
      if (length instanceof Var) return offer(machine, integersFrom(items.length), counting);
      if (length < 0) throw domainError("not_less_than_zero", length);
      return length >= items.length && complete(length);
    },
  ),
  builtin(
    "numlist(+Low, +High, ?List)",
    "List is the integers from Low to High.",
    [anInteger, anInteger, anyTerm],
    (machine, low, high, list) => {
      needRoom((Number(high) - Number(low)) * BYTES.listCell, "A list of that length");
      return low <= high && machine.unify(list, listOf([...integersFrom(low, high)]));
    },
  ),
];
