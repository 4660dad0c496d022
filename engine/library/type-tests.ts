import { unchain } from "../core/terms/list.ts";
import { NIL } from "../core/terms/symbols.ts";
import {
  Atom,
  Float,
  isAtomic,
  isCallable,
  isInteger,
  isNumeric,
  Str,
  Struct,
  Var,
  type Term,
} from "../core/terms/term.ts";
import { isCyclic, isGround } from "../core/terms/walk.ts";
import { anyTerm } from "./checks.ts";
import { builtin, iso, tests } from "./declare.ts";

export function typeTest(name: string, what: string, holds: (term: Term) => boolean) {
  return builtin(`${name}(?Term)`, `Term is ${what}.`, [anyTerm], (_, term) => holds(term));
}

export const typeTests = tests(
  ...iso(
    typeTest("var", "an unbound variable", (term) => term instanceof Var),
    typeTest("nonvar", "not an unbound variable", (term) => !(term instanceof Var)),
    typeTest("atom", "an atom", (term) => term instanceof Atom),
    typeTest("number", "an integer or a float", isNumeric),
    typeTest("integer", "an integer", isInteger),
    typeTest("float", "a float", (term) => term instanceof Float),
    typeTest("atomic", "a constant, such as an atom or a number", isAtomic),
    typeTest("compound", "a compound term", (term) => term instanceof Struct),
    typeTest("callable", "an atom or a compound term", isCallable),
    typeTest("ground", "free of unbound variables", isGround),
    typeTest("acyclic_term", "finite: it does not contain itself", (term) => !isCyclic(term)),
  ),
  typeTest("cyclic_term", "infinite: it contains itself", isCyclic),
  typeTest("simple", "not a compound term", (term) => !(term instanceof Struct)),
  typeTest("string", "a string", (term) => term instanceof Str),
  typeTest("is_list", "a list that ends in []", (term) => unchain(term).tail === NIL),
);
