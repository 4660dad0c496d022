// SWI-Prolog's interface to attributed variables.

import {
  attributedVariables,
  delaysIn,
  pendingGoals,
  setValues,
  valuesOf,
} from "../../core/machine/attributes.ts";
import { copyTerm } from "../../core/terms/copy.ts";
import { uninstantiationError } from "../../core/terms/errors.ts";
import { listOf } from "../../core/terms/list.ts";
import { NIL } from "../../core/terms/symbols.ts";
import { deref, functor, match, Struct, Var, type Attributes, type Term } from "../../core/terms/term.ts";
import { anAtom, anyTerm } from "../checks.ts";
import { builtin } from "../declare.ts";

const ATT = functor("att", 3);

function aVariable(term: Term): Var {
  if (!(term instanceof Var)) throw uninstantiationError(term);
  return term;
}

/** `att(Module, Value, More)`, and so on to `[]`. */
function someValues(term: Term): Attributes["values"] {
  const values = [];
  for (let args = match(term, ATT); args && values.length < 1000; args = match(deref(args[2]), ATT))
    values.push({ module: anAtom(deref(args[0])), value: args[1] });
  return values;
}

const isAttributed = (term: Term) =>
  term instanceof Var &&
  (Boolean(term.attributes?.constrained) ||
    valuesOf(term).length > 0 ||
    delaysIn(term.attributes).length > 0);

export const attributes = [
  builtin(
    "put_attr(-Variable, +Module, +Value)",
    "Gives Variable an attribute. When it is bound, Module's attr_unify_hook(Value, Other) must hold.",
    [aVariable, anAtom, anyTerm],
    (machine, variable, module, value) => {
      const values = valuesOf(variable);
      const at = values.findIndex((each) => each.module === module);
      setValues(
        variable,
        at < 0 ? [...values, { module, value }] : values.with(at, { module, value }),
        machine,
      );
    },
  ),
  builtin(
    "get_attr(?Variable, +Module, ?Value)",
    "Variable has this attribute of Module.",
    [anyTerm, anAtom, anyTerm],
    (machine, term, module, value) => {
      const found = term instanceof Var && valuesOf(term).find((each) => each.module === module);
      return Boolean(found && machine.unify(value, found.value));
    },
  ),
  builtin(
    "del_attr(?Variable, +Module)",
    "Takes the attribute of Module away, if there is one.",
    [anyTerm, anAtom],
    (machine, term, module) => {
      if (term instanceof Var)
        setValues(
          term,
          valuesOf(term).filter((each) => each.module !== module),
          machine,
        );
    },
  ),
  builtin(
    "get_attrs(?Variable, ?Attributes)",
    "Attributes is att(Module, Value, More) for each that it has, and then [].",
    [anyTerm, anyTerm],
    (machine, term, all) => {
      const values = term instanceof Var ? valuesOf(term) : [];
      const chain = values.reduceRight<Term>(
        (more, { module, value }) => Struct.of(ATT, [module, value, more]),
        NIL,
      );
      return values.length > 0 && machine.unify(all, chain);
    },
  ),
  builtin(
    "put_attrs(-Variable, +Attributes)",
    "Replaces all its attributes.",
    [aVariable, someValues],
    (machine, variable, values) => setValues(variable, values, machine),
  ),
  builtin("del_attrs(?Variable)", "Takes all its attributes away.", [anyTerm], (machine, term) => {
    if (term instanceof Var) setValues(term, [], machine);
  }),
  builtin("attvar(?Term)", "Term is a variable with an attribute or a waiting goal.", [anyTerm], (_, term) =>
    isAttributed(term),
  ),
  builtin(
    "term_attvars(?Term, -Variables)",
    "Lists the attributed variables in Term, and in their attributes.",
    [anyTerm, anyTerm],
    (machine, term, list) => machine.unify(list, listOf(attributedVariables([term]).filter(isAttributed))),
  ),
  builtin(
    "copy_term_nat(?Term, ?Copy)",
    "Like copy_term/2, without attributes and waiting goals.",
    [anyTerm, anyTerm],
    (machine, term, copy) => machine.unify(copy, copyTerm(term)),
  ),
  builtin(
    "waiting_goals(?Term, -Goals)",
    "The delayed goals on its variables.",
    [anyTerm, anyTerm],
    (machine, term, goals) => machine.unify(goals, listOf(pendingGoals([term]))),
  ).with({ isPrivate: true }),
];
