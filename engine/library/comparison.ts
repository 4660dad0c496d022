import type { Machine } from "../core/machine/machine.ts";
import { existenceError } from "../core/terms/errors.ts";
import { chargeWork } from "../core/terms/heap.ts";
import { listOf, unchain } from "../core/terms/list.ts";
import { compareTerms, type Order } from "../core/terms/order.ts";
import { CONS } from "../core/terms/symbols.ts";
import { atom, deref, match, Struct, type Term } from "../core/terms/term.ts";
import {
  aCompound,
  aList,
  aListOf,
  aNatural,
  anyTerm,
  aPair,
  aPartialList,
  checked,
  oneOf,
  optional,
} from "./checks.ts";
import { builtin, iso, tests } from "./declare.ts";

export function compare({ world }: Machine, a: Term, b: Term): Order {
  return compareTerms(a, b, world.flags.numbersSortByValue);
}

const itself = (item: Term) => item;

export function sorted(
  machine: Machine,
  items: Term[],
  { key = itself, unique = true, direction = 1 } = {},
): Term[] {
  const { numbersSortByValue } = machine.world.flags;
  const order = (a: Term, b: Term) => {
    const first = key(a);
    const second = key(b);
    if (typeof first === "number" && typeof second === "number") return direction * (first - second);
    return direction * compareTerms(first, second, numbersSortByValue);
  };
  chargeWork(2 * items.length);
  const all = items.toSorted(order);
  return unique ? all.filter((item, i) => i === 0 || order(all[i - 1], item) !== 0) : all;
}

function comparison(name: string, meaning: string, holds: (order: Order) => boolean) {
  return builtin(`${name}(?A, ?B)`, meaning, [anyTerm, anyTerm], (machine, a, b) =>
    holds(compare(machine, a, b)),
  );
}

function aKeyPath(term: Term): number[] {
  if (term === 0) return [];
  return (match(term, CONS) ? aList(term) : [term]).map((place) => Number(aNatural(place)));
}

function argumentAt(term: Term, place: number): Term {
  const { args } = aCompound(term);
  if (place < 1 || place > args.length) throw existenceError("argument", place);
  return deref(args[place - 1]);
}

const ORDERS = ["<", "=", ">"] as const;
const ORDER_ATOMS = ORDERS.map(atom);
const anOrder = checked(optional(oneOf("order", ORDERS)));

export const comparisons = [
  ...iso(
    ...tests(
      comparison(
        "==",
        "A and B are the same term already, without binding anything.",
        (order) => order === 0,
      ),
      comparison("\\==", "A and B are not the same term at this moment.", (order) => order !== 0),
      comparison("@<", "A comes before B in the standard order of terms.", (order) => order < 0),
      comparison("@>", "A comes after B in the standard order of terms.", (order) => order > 0),
      comparison("@=<", "A does not come after B in the standard order of terms.", (order) => order <= 0),
      comparison("@>=", "A does not come before B in the standard order of terms.", (order) => order >= 0),
    ),
    builtin(
      "compare(?Order, ?A, ?B)",
      "Order is <, = or >, as A stands to B in the standard order.",
      [anOrder, anyTerm, anyTerm],
      (machine, order, a, b) => machine.unify(order, ORDER_ATOMS[compare(machine, a, b) + 1]),
    ),
    builtin(
      "sort(+List, ?Sorted)",
      "Sorts in the standard order and drops duplicates.",
      [aList, aPartialList],
      (machine, items, result) => machine.unify(result, listOf(sorted(machine, items))),
    ),
    builtin(
      "keysort(+Pairs, ?Sorted)",
      "Sorts Key-Value pairs by key. Pairs with the same key keep their order.",
      [aListOf(aPair), aPartialList],
      (machine, pairs, result) => {
        for (const item of unchain(result).items) optional(aPair)(item, machine);
        return machine.unify(
          result,
          listOf(sorted(machine, pairs, { key: (pair) => (pair as Struct).first, unique: false })),
        );
      },
    ),
  ),
  builtin(
    "msort(+List, ?Sorted)",
    "Sorts in the standard order and keeps duplicates.",
    [aList, aPartialList],
    (machine, items, result) => machine.unify(result, listOf(sorted(machine, items, { unique: false }))),
  ),
  builtin(
    "sort(+Key, +Order, +List, ?Sorted)",
    "Sorts on argument number Key, on a list of such numbers that leads further in, or on the whole term for 0. Orders @< and @> drop duplicates; @=< and @>= keep them.",
    [aKeyPath, oneOf("order", ["@<", "@=<", "@>", "@>=", "<", "=<", ">", ">="]), aList, aPartialList],
    (machine, path, order, items, result) => {
      const key = (item: Term) => path.reduce(argumentAt, item);
      // A list of one is never compared, and its key must exist all the same.
      if (items.length === 1) key(items[0]);
      const options = { key, unique: !order.includes("="), direction: order.includes("<") ? 1 : -1 };
      return machine.unify(result, listOf(sorted(machine, items, options)));
    },
  ),
];
