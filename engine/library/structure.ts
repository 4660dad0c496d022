// Taking terms apart and building them.

import { offer } from "../core/machine/alternative.ts";
import type { Machine } from "../core/machine/machine.ts";
import { functorIn, nameIn } from "../core/syntax/notation.ts";
import { copyWithAttributes } from "../core/machine/attributes.ts";
import { domainError, typeError } from "../core/terms/errors.ts";
import { BYTES, charge } from "../core/terms/heap.ts";
import { listOf } from "../core/terms/list.ts";
import { NIL, NUMBERED_VARIABLE } from "../core/terms/symbols.ts";
import { Atom, blank, freshVariables, isAtomic, Struct, Var, type Term } from "../core/terms/term.ts";
import { variablesOf } from "../core/terms/walk.ts";
import {
  aCompound,
  aList,
  anArity,
  aNatural,
  anAtom,
  anInteger,
  anyTerm,
  aPartialList,
  bound,
} from "./checks.ts";
import { builtin, iso, type Check } from "./declare.ts";

function build({ world }: Machine, name: Term, args: Term[]): Term {
  if (!isAtomic(bound(name))) throw typeError("atomic", name);
  charge(args.length * (BYTES.variable + BYTES.argument));
  return args.length === 0 ? name : functorIn(world.notation, anAtom(name), args.length).of(args);
}

/** With a new variable for each argument. */
function skeleton(machine: Machine, name: Term, arity: number): Term {
  if (!(name instanceof Atom) || arity === 0) return build(machine, name, freshVariables(arity));
  charge(arity * (BYTES.variable + BYTES.argument));
  const made = blank(functorIn(machine.world.notation, name, arity));
  for (let i = 0; i < arity; i++) made.setArg(i, new Var());
  return made;
}

function partsOf({ world }: Machine, term: Term): Term {
  return term instanceof Struct
    ? listOf([nameIn(world.notation, term.functor)], listOf(term.args))
    : listOf([term]);
}

const aPosition: Check<number | Var> = (term, { world }) =>
  term instanceof Var && world.flags.isLenient ? term : Number(aNatural(term));

export const structure = [
  ...iso(
    builtin(
      "functor(?Term, ?Name, ?Arity)",
      "Term has this name and this number of arguments.",
      [anyTerm, anyTerm, anyTerm],
      (machine, term, name, arity) => {
        if (term instanceof Var) return machine.unify(term, skeleton(machine, bound(name), anArity(arity)));
        if (!(term instanceof Struct)) return machine.unify(name, term) && machine.unify(arity, 0);
        const { functor } = term;
        return (
          machine.unify(name, nameIn(machine.world.notation, functor)) && machine.unify(arity, functor.arity)
        );
      },
    ),
    builtin(
      "arg(+N, +Term, ?Argument)",
      "Argument is argument number N of Term, counted from 1.",
      [aPosition, aCompound, anyTerm],
      (machine, place, { args }, argument) => {
        if (place instanceof Var)
          return offer(machine, args.entries(), ([i, arg]) =>
            machine.unifyAll([place, argument], [i + 1, arg]),
          );
        return place >= 1 && place <= args.length && machine.unify(argument, args[place - 1]);
      },
    ),
    builtin(
      "=..(?Term, ?List)",
      "List is the name of Term followed by its arguments.",
      [anyTerm, aPartialList],
      (machine, term, list) => {
        if (!(term instanceof Var)) return machine.unify(list, partsOf(machine, term));
        if (list === NIL) throw domainError("non_empty_list", list);
        const [name, ...args] = aList(list);
        return machine.unify(term, build(machine, args.length > 0 ? anAtom(name) : name, args));
      },
    ),
    builtin(
      "copy_term(?Term, ?Copy)",
      "Copy is Term with new variables.",
      [anyTerm, anyTerm],
      (machine, term, copy) => machine.unify(copy, copyWithAttributes(term)),
    ),
    builtin(
      "term_variables(?Term, ?Variables)",
      "Lists the unbound variables of Term, each once, from the left.",
      [anyTerm, aPartialList],
      (machine, term, variables) => machine.unify(variables, listOf(variablesOf([term]))),
    ),
  ),
  builtin(
    "compound_name_arguments(?Term, ?Name, ?Arguments)",
    "The compound Term has this name and this list of arguments.",
    [anyTerm, anyTerm, aPartialList],
    (machine, term, name, list) => {
      if (term instanceof Var) return machine.unify(term, build(machine, anAtom(name), aList(list)));
      return machine.unifyAll(
        [name, list],
        [nameIn(machine.world.notation, aCompound(term).functor), listOf(aCompound(term).args)],
      );
    },
  ),
  builtin(
    "compound_name_arity(?Term, ?Name, ?Arity)",
    "The compound Term has this name and this number of arguments.",
    [anyTerm, anyTerm, anyTerm],
    (machine, term, name, arity) => {
      if (term instanceof Var) return machine.unify(term, skeleton(machine, anAtom(name), anArity(arity)));
      return machine.unifyAll(
        [name, arity],
        [nameIn(machine.world.notation, aCompound(term).functor), aCompound(term).args.length],
      );
    },
  ),
  builtin(
    "numbervars(?Term, +Start, ?End)",
    "Binds the variables of Term to '$VAR'(Start) and onwards, which print as A, B, C.",
    [anyTerm, anInteger, anyTerm],
    (machine, term, start, end) => {
      const variables = variablesOf([term]);
      variables.forEach((variable, i) =>
        machine.unify(variable, Struct.of(NUMBERED_VARIABLE, [Number(start) + i])),
      );
      return machine.unify(end, Number(start) + variables.length);
    },
  ),
];
