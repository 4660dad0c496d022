// PρLog: rules that transform hedges, under the control of strategies. After Besik Dundua, Temur Kutsia and Mircea Marin.

import { aList } from "../../library/checks.ts";
import { systemWith } from "../../library/system.ts";
import { Builtin } from "../../core/machine/builtin.ts";
import { call } from "../../core/machine/calling.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { resolvingUnder, type Matching } from "../../core/machine/unifiers.ts";
import { headOf } from "../../core/program/clause.ts";
import { keyOf, type Keying } from "../../core/program/predicate.ts";
import { isCompound } from "../../core/program/template.ts";
import { typeError } from "../../core/terms/errors.ts";
import { conjunctionOf } from "../../core/terms/list.ts";
import { APPLICATION, argumentsIf, CONTEXT, HEDGE } from "../../core/terms/patterns.ts";
import {
  atom,
  deref,
  functor,
  match,
  Struct,
  type Atom,
  type Functor,
  type Resolve,
  type Term,
  type Var,
} from "../../core/terms/term.ts";
import type { Dialect } from "../dialect.ts";
import { notation, prolog, PROLOG_FAMILIES } from "../prolog.ts";
import { isContextIn, isHedgeIn } from "./constraints.ts";
import {
  ATOM,
  built,
  CHECK,
  DEFERRED,
  NEVER_YIELDS,
  shown,
  SPLICED,
  spliced,
  WHERE,
  YIELDS,
} from "./hedges.ts";
import { matchers } from "./match.ts";
import { translate } from "./rules.ts";
import { dispatch, ID, identityMatchers, negate, noteStrategy, untranslated } from "./strategies.ts";

const hedgesOf = (arrow: Term, resolve: Resolve) => (resolve(arrow) as Struct).args;

const matching: Matching = {
  noun: "matcher",
  covers: (predicate) => predicate === ATOM,
  *unifiers([strategy, arrow], [ownStrategy, ownArrow], resolve) {
    const [input, output] = hedgesOf(arrow, resolve);
    const [left, right] = hedgesOf(ownArrow, resolve);
    const deferred = match(right, DEFERRED)?.[1] as Var | undefined;
    for (const head of matchers(
      [ownStrategy, ...spliced([left])],
      [built(strategy, resolve), ...spliced([built(input, resolve)])],
      resolve,
    )) {
      if (typeof head === "number") yield head;
      else if (deferred) yield { bindings: new Map([...head.bindings, [deferred, output]]) };
      // With no body to run first, the caller's pattern is matched in the same step.
      else
        for (const own of identityMatchers([right, output], resolvingUnder(head, resolve)))
          yield typeof own === "number" ? own : { bindings: new Map([...head.bindings, ...own.bindings]) };
      yield 1;
    }
  },
  ownUnifiers: ([, arrow], resolve) => identityMatchers(hedgesOf(arrow, resolve), resolve),
  sides(subgoal, head, resolve) {
    const [strategy, arrow] = match(subgoal, ATOM) ?? [];
    const hedges = arrow !== undefined && match(resolve(arrow), YIELDS);
    if (!hedges || (!head && ![ID, atom("id")].includes(resolve(strategy) as Atom))) return null;
    return [hedges[0], head ? hedgesOf((head as Struct).args[1], resolve)[0] : hedges[1]];
  },
  equation: (left, right) => `id :: (${left}\n) ==> (${right}\n)`,
};

/** Rules are indexed by the symbol of their strategy, which has no fixed arity. */
const bySymbol: Keying = (strategy) => {
  if (strategy === undefined || !isCompound(strategy)) return keyOf(strategy);
  return strategy.functor === CONTEXT || strategy.functor.atom === APPLICATION ? null : strategy.functor.atom;
};

function own(
  functor: Functor,
  help: string,
  behaviour: (machine: Machine, args: Term[]) => boolean | void,
): Builtin {
  return new Builtin(
    { functor, usage: String(functor), help },
    (machine, args) => behaviour(machine, args.map(deref)) !== false,
    { isToldByHelp: true },
  );
}

const BUILTINS = [
  own(
    WHERE,
    "The atom is solved first, and its constraints are tested afterwards.",
    (machine, [literal, constraints]) => {
      const args = match(literal, ATOM);
      if (!args) throw untranslated(literal);
      const check = Struct.of(CHECK, [constraints]);
      return match(deref(args[1]), NEVER_YIELDS)
        ? negate(machine, args, check)
        : call(machine, conjunctionOf([literal, check]), 2);
    },
  ),
  own(CHECK, "Each value must be in its regular language.", (_, [constraints]) =>
    aList(constraints).every((constraint) => {
      const [subject, expression] = match(constraint, functor("in", 2)) ?? [];
      if (subject === undefined) throw typeError("constraint", constraint);
      const items = argumentsIf(deref(subject), HEDGE);
      return items ? isHedgeIn([expression], items) : isContextIn(expression, deref(subject));
    }),
  ),
  own(
    SPLICED,
    "With its sequences spliced in and its symbols applied, this is a Prolog goal.",
    (machine, [goal]) => call(machine, built(goal, deref, true)),
  ),
];

export const prholog: Dialect = {
  ...prolog,
  notation: () => ({
    ...notation([995, "xfx", "where"], [990, "xfx", ":: :="], [980, "xfx", "==> =\\=>"], [700, "xfx", "in"]),
    // The original runs on SWI-Prolog, where an operator can be a symbol without brackets.
    isLenient: true,
    variables: "prefixed",
    simplify: shown,
  }),
  system: systemWith([...PROLOG_FAMILIES, { title: "PρLog", builtins: BUILTINS }], {
    matching,
    dispatch,
    keyingFor: (predicate) => (predicate === ATOM ? bySymbol : keyOf),
    openPredicates: [ATOM],
  }),
  detectPattern: /::[^.]*=\\?=>/,
  translate,
  flags: { ...prolog.flags, prefersIntegers: true, isSicstus: false },
  admit(predicate, { parsed }) {
    if (predicate.functor === ATOM) noteStrategy(predicate, (headOf(parsed.term) as Struct).first);
    return {};
  },
};
