// LISTLOG, Zsuzsa Farkas's Prolog with segment variables.

import { anyTerm } from "../../library/checks.ts";
import { negation } from "../../library/control.ts";
import { builtin, iso } from "../../library/declare.ts";
import { systemWith } from "../../library/system.ts";
import type { Builtin } from "../../core/machine/builtin.ts";
import { callBody, putFirst } from "../../core/machine/calling.ts";
import { enumerate, type Matching } from "../../core/machine/unifiers.ts";
import { keyOf, type Keying } from "../../core/program/predicate.ts";
import { isCompound } from "../../core/program/template.ts";
import { renamed } from "../../core/syntax/parsed.ts";
import { SEGMENT } from "../../core/terms/patterns.ts";
import { AND, CONS, EQUALS } from "../../core/terms/symbols.ts";
import { OPERATOR_TYPES } from "../../core/syntax/operators.ts";
import { atom, deref, functor, match, struct, Struct, Var, type Term } from "../../core/terms/term.ts";
import type { Dialect } from "../dialect.ts";
import { notation, prolog, PROLOG_FAMILIES } from "../prolog.ts";
import { mostGeneral } from "./generality.ts";
import { flattened, hasSegments, shown } from "./segments.ts";
import { toProlog } from "./translation.ts";
import { Unification } from "./unify.ts";
import ownLibrary from "./lists.pl?raw";

const AND_WORD = functor("and", 2);
const UNIFY = functor("unify", 2);

const matching: Matching = {
  noun: "unifier",
  covers: () => true,
  unifiers: (subgoal, head, resolve, occursCheck) =>
    mostGeneral(
      new Unification(subgoal, head, resolve, occursCheck).isolate().all(),
      [...subgoal, ...head],
      resolve,
    ),
  ownUnifiers: ([left, right], resolve, occursCheck) =>
    mostGeneral(new Unification([left], [right], resolve, occursCheck).all(), [left, right], resolve),
  sides(subgoal, head, resolve) {
    const sides = head ? [subgoal, head] : (match(subgoal, EQUALS) ?? match(subgoal, UNIFY));
    return sides && hasSegments(sides, resolve) ? [sides[0], sides[1]] : null;
  },
  equation: (left, right) => `(${left}\n) = (${right}\n)`,
};

/** A list that starts with a segment could be any list. */
const keying: Keying = (argument) => {
  const first =
    argument !== undefined && isCompound(argument) && argument.functor === CONS ? argument.args[0] : 0;
  const element = first instanceof Var ? deref(first) : first;
  return isCompound(element) && element.functor === SEGMENT ? null : keyOf(argument);
};

/** The argument in which each of these delivers a list. */
const RESULTS = new Map(
  Object.entries({
    "length/2": 0,
    "findall/3 bagof/3 setof/3 aggregate_all/3 numlist/3": 2,
    "sort/2 msort/2 keysort/2 =../2 copy_term/2 term_variables/2 atom_chars/2 atom_codes/2 number_codes/2": 1,
  }).flatMap(([names, place]) => names.split(" ").map((name) => [name, place] as const)),
);

/** A built-in sees flat lists. A result that is to fit a pattern with segments is unified with it afterwards. */
function seeingFlatLists(own: Builtin): Builtin {
  const { functor } = own.declaration;
  const place = RESULTS.get(String(functor));
  return own.wrapped((machine, given, behaviour) => {
    const args = given.map((arg) => flattened(arg));
    if (place === undefined || !hasSegments([args[place]], deref)) return behaviour(machine, args);
    const result = new Var();
    const goals = [functor.of(args.with(place, result)), Struct.of(EQUALS, [args[place], result])];
    putFirst(machine, Struct.of(AND, goals), machine.goal.site.origin);
    return true;
  });
}

const UNIFICATION = iso(
  builtin(
    "=(?A, ?B)",
    "Unifies A and B in each of the ways that there are.",
    [anyTerm, anyTerm],
    (machine, _a, _b) =>
      enumerate(machine, matching.ownUnifiers(machine.goal.args, deref, machine.trail.occursCheck !== false)),
  ),
  builtin(
    "\\=(?A, ?B)",
    "A and B have no unifier at this moment.",
    [anyTerm, anyTerm],
    (machine, ...sides: Term[]) => callBody(machine, [negation(Struct.of(EQUALS, sides), 2, machine)]),
  ),
);

const OPERATOR = functor("operator", 3);

/** The names that the paper uses. A program may define them otherwise. */
const OWN_NAMES = [
  builtin("unify(?A, ?B)", "The same as =/2.", [anyTerm, anyTerm], (machine, _a, _b) =>
    UNIFICATION[0].apply(machine),
  ),
  builtin(
    "operator(+Name, +Type, +Priority)",
    "Declares an operator, as op/3 does.",
    [anyTerm, anyTerm, anyTerm],
    (machine, name, type, priority) =>
      putFirst(machine, struct("op", priority, type, name), machine.goal.site.origin),
  ),
];

function declaresOperator(term: Term): boolean {
  const [, type, priority] = match(term, OPERATOR) ?? [];
  return typeof priority === "number" && OPERATOR_TYPES.some((each) => atom(each) === type);
}

export const listlog: Dialect = {
  ...prolog,
  flags: { ...prolog.flags, isSicstus: false },
  isDirective: declaresOperator,
  notation: () => ({
    ...notation([1000, "xfy", "and"], [900, "fy", "not"], [200, "fy", "^"]),
    variables: "segments",
    prompt: /^\s*\?/,
    simplify: shown,
  }),
  system: systemWith(
    [
      ...PROLOG_FAMILIES.map((family) => ({ ...family, builtins: family.builtins?.map(seeingFlatLists) })),
      { title: "Unification", builtins: [...UNIFICATION, ...OWN_NAMES] },
      { title: "Lists", library: ownLibrary },
    ],
    { matching, keyingFor: () => keying },
  ),
  detectPattern: /[[,]\s*\^\s*[A-Z_]/,
  translate: (sentence) => ({
    ...sentence,
    parsed: renamed(sentence.parsed, (name, arity) => (name.functor(arity) === AND_WORD ? AND.atom : name)),
  }),
  toProlog,
};
