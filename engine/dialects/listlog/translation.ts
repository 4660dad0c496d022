// LISTLOG as plain Prolog, as in section 6 of the paper: what a head would unify is left to calls of unify/2.

import { Builtin } from "../../core/machine/builtin.ts";
import type { World } from "../../core/machine/world.ts";
import { isControl } from "../../core/program/body.ts";
import { clauseTerm, headOf, type Clause } from "../../core/program/clause.ts";
import { clauseVariableNames, writeClause } from "../../core/syntax/clause-writer.ts";
import { conjunctionOf } from "../../core/terms/list.ts";
import { EQUALS, NIL, NOT, RULE } from "../../core/terms/symbols.ts";
import {
  argumentsOf,
  functor,
  functorOf,
  isAtomic,
  match,
  struct,
  Struct,
  Var,
  type Term,
} from "../../core/terms/term.ts";
import { notation } from "../prolog.ts";
import support from "./unify.pl?raw";

const NOT_WORD = functor("not", 1);
const NOT_EQUALS = functor("\\=", 2);

function translatedBody(body: Term, world: World): Term {
  const root = struct("body", body);
  const pending: [Struct, number][] = [[root, 0]];
  for (const [holder, place] of pending) {
    const goal = holder.arg(place);
    if (!(goal instanceof Struct)) continue;
    if (isControl(goal.functor) || goal.functor === NOT_WORD) {
      const copy = Struct.of(goal.functor === NOT_WORD ? NOT : goal.functor, goal.args);
      holder.setArg(place, copy);
      copy.args.forEach((_, i) => pending.push([copy, i]));
    } else if (goal.functor === EQUALS || goal.functor === NOT_EQUALS) {
      const unify = struct("unify", ...goal.args);
      holder.setArg(place, goal.functor === EQUALS ? unify : Struct.of(NOT, [unify]));
    } else if (
      !world.database.predicates.has(goal.functor) &&
      !isArithmetic(world.procedure(goal.functor), world)
    ) {
      holder.setArg(place, struct("call_flat", goal));
    }
  }
  return root.first;
}

function isArithmetic(procedure: unknown, { system }: World): boolean {
  return (
    procedure instanceof Builtin &&
    system.declarations.get(procedure.declaration.functor)?.family === "Arithmetic"
  );
}

function translatedClause(clause: Clause, world: World): string {
  const { term, names } = clauseTerm(clause);
  const head = headOf(term);
  const seen = new Set<Term>();
  const goals: Term[] = [];
  const args = argumentsOf(head).map((arg) => {
    const isPlain = arg instanceof Var ? !seen.has(arg) : isAtomic(arg) && arg !== NIL;
    if (arg instanceof Var) seen.add(arg);
    if (isPlain) return arg;
    const standIn = new Var();
    goals.push(struct("unify", standIn, arg));
    return standIn;
  });
  if (match(term, RULE)) goals.push(translatedBody((term as Struct).args[1], world));
  const plain = Struct.of(RULE, [functorOf(head).of(args), conjunctionOf(goals)]);
  return writeClause(plain, notation([200, "fy", "^"]), clauseVariableNames(plain, names));
}

export function toProlog(world: World): string {
  const predicates = [...world.database.predicates.values()].map((predicate) =>
    predicate
      .clauses()
      .map((clause) => translatedClause(clause, world))
      .join(""),
  );
  return [":- op(200, fy, ^).\n", ...predicates, support].join("\n");
}
