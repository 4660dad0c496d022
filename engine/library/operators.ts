import { offer } from "../core/machine/alternative.ts";
import { perWorld } from "../core/machine/world.ts";
import {
  fixityOf,
  MAX_PRIORITY,
  OPERATOR_TYPES,
  type Operators,
  type OperatorType,
} from "../core/syntax/operators.ts";
import { domainError, permissionError } from "../core/terms/errors.ts";
import { NIL } from "../core/terms/symbols.ts";
import { atom, Atom, Var, type Term } from "../core/terms/term.ts";
import { aList, anAtom, anInteger, bound, oneOf, optional } from "./checks.ts";
import { builtin, iso } from "./declare.ts";

function aPriority(term: Term): number {
  if (typeof term !== "number" || term < 0 || term > MAX_PRIORITY)
    throw domainError("operator_priority", term);
  return term;
}

const aSpecifier = oneOf("operator_specifier", OPERATOR_TYPES);

function aSpecifierPattern(term: Term): Term {
  if (!(term instanceof Atom)) throw domainError("operator_specifier", term);
  return atom(aSpecifier(term));
}

function someNames(term: Term): Atom[] {
  return term instanceof Atom ? [term] : aList(term).map(bound).map(anAtom);
}

function checkDefinable(operators: Operators, priority: number, type: OperatorType, name: Atom): void {
  if (name.name === ",") throw permissionError("modify", "operator", name);
  const fixity = fixityOf(type);
  // The reader could not tell an infix operator from a postfix one of the same name.
  const rival = fixity === "infix" ? operators.postfix : fixity === "postfix" ? operators.infix : null;
  const isBadBar = name.name === "|" && (fixity !== "infix" || (priority > 0 && priority <= 1000));
  if (isBadBar || name === NIL || name.name === "{}" || (priority > 0 && rival?.has(name.name))) {
    throw permissionError("create", "operator", name);
  }
}

/** Only so that the heap scan sees the table grow. */
const definedNames = perWorld((world) => {
  const names = new Set<Atom>();
  world.stores.push(() => names);
  return names;
});

export const operators = iso(
  builtin(
    "op(+Priority, +Type, +Names)",
    "Makes each name an operator. A lower priority binds tighter, and 0 removes the operator.",
    [(term) => aPriority(anInteger(term)), aSpecifier, someNames],
    ({ world }, priority, type, names) => {
      const { notation } = world;
      for (const name of names) checkDefinable(notation.operators, priority, type, name);
      for (const name of names) {
        notation.operators.define(priority, type, name.name);
        definedNames(world).add(name);
      }
    },
  ),
  builtin(
    "current_op(?Priority, ?Type, ?Name)",
    "Name is an operator with this priority and type.",
    [optional(aPriority), optional(aSpecifierPattern), optional(anAtom)],
    (machine, priority, type, name) => {
      const named = machine.world.notation.operators
        .all()
        .filter((operator) => name instanceof Var || operator.name === name.name);
      return offer(machine, named, (operator) =>
        machine.unifyAll(
          [priority, type, name],
          [operator.priority, atom(operator.type), atom(operator.name)],
        ),
      );
    },
  ),
);
