// Goals that are made at run time: lambdas and grammar bodies.

import { call, extended } from "../core/machine/calling.ts";
import type { Machine } from "../core/machine/machine.ts";
import { GRAMMAR_RULE, phraseGoal, translateRule } from "../core/program/grammar.ts";
import { copyTerm } from "../core/terms/copy.ts";
import { NIL, PAIR, SLASH } from "../core/terms/symbols.ts";
import { deref, match, Struct, type Term, type Var } from "../core/terms/term.ts";
import { variablesOf } from "../core/terms/walk.ts";
import { aCallable, aList, anyTerm, aPartialList, bound } from "./checks.ts";
import { builtin } from "./declare.ts";

function callLambda(machine: Machine, head: Term, body: Term, ...args: Term[]): boolean | void {
  const [shared, parameters] = match(head, SLASH) ?? [NIL, head];
  const kept = new Map<Var, Term>(variablesOf([shared]).map((variable) => [variable, variable]));
  const [ownParameters, ownBody] = (copyTerm(Struct.of(PAIR, [parameters, body]), kept) as Struct).args;
  const formals = aList(ownParameters);
  if (!machine.unifyAll(formals.slice(0, args.length), args)) return false;
  call(machine, extended(aCallable(deref(ownBody)), args.slice(formals.length), machine), 1);
}

function lambda(count: number) {
  const names = Array.from({ length: count }, (_, i) => `, ?A${i + 1}`);
  const help =
    "A lambda: unifies a copy of Parameters with the other arguments, and proves the copy of Body. Free/Parameters shares Free.";
  return builtin<[Term, Term, ...Term[]]>(
    `>>(+Parameters, :Body${names.join("")})`,
    help,
    [bound, anyTerm, ...names.map(() => anyTerm)],
    callLambda,
  );
}

export const higherOrder = [
  ...[0, 1, 2, 3, 4, 5, 6, 7].map(lambda),
  builtin(
    "apply(:Goal, +Arguments)",
    "Adds the elements of Arguments to Goal, and proves the result.",
    [aCallable, aList],
    (machine, goal, args) => call(machine, extended(goal, args, machine)),
  ),
  builtin(
    "phrase(:Body, ?List)",
    "The grammar body covers all of List.",
    [bound, aPartialList],
    (machine, body, list) => call(machine, phraseGoal(body, list, NIL)),
  ),
  builtin(
    "phrase(:Body, ?List, ?Rest)",
    "The grammar body covers List up to Rest.",
    [bound, aPartialList, aPartialList],
    (machine, body, list, rest) => call(machine, phraseGoal(body, list, rest)),
  ),
  builtin(
    "expand_term(+Term, ?Expanded)",
    "Expanded is the clause that a grammar rule stands for. Any other term stays as it is.",
    [anyTerm, anyTerm],
    (machine, term, expanded) => {
      const nowhere = { from: 0, to: 0 };
      return machine.unify(
        expanded,
        match(term, GRAMMAR_RULE)
          ? translateRule({ ...nowhere, parsed: { ...nowhere, term }, variables: [] }).parsed.term
          : term,
      );
    },
  ),
];
