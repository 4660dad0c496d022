// Mode-directed tabling: for each value of the other arguments, a table keeps one value of each moded one.

import { stripped, qualified } from "../../core/program/qualifiers.ts";
import type { Database } from "../../core/program/database.ts";
import type { Module } from "../../core/program/module.ts";
import { domainError, PrologError } from "../../core/terms/errors.ts";
import { compareTerms } from "../../core/terms/order.ts";
import { IF, OR, SLASH } from "../../core/terms/symbols.ts";
import { Atom, deref, functorOf, match, struct, Struct, Var, type Term } from "../../core/terms/term.ts";
import { evaluate } from "../arithmetic/evaluate.ts";
import type { World } from "../../core/machine/world.ts";
import { aCallable } from "../checks.ts";

export interface Mode {
  readonly name: string;
  /** The value to keep. If it takes a goal to find that, the goal is added to `goals`. */
  merge(old: Term, found: Term, goals: Term[], world: World): Term;
}

export interface Modes {
  /** The places of the arguments that tell calls and answers apart. */
  readonly indexed: readonly number[];
  readonly moded: readonly (Mode & { readonly place: number })[];
}

const PLAIN: Record<string, Mode["merge"]> = {
  first: (old) => old,
  "-": (old) => old,
  last: (_, found) => found,
  min: (old, found, _, { flags }) => (compareTerms(found, old, flags.numbersSortByValue) < 0 ? found : old),
  max: (old, found, _, { flags }) => (compareTerms(found, old, flags.numbersSortByValue) > 0 ? found : old),
  sum: (old, found, _, world) => evaluate(struct("+", old, found), world),
};

const unknownMode = (mode: Term) =>
  new PrologError(
    domainError("tabled_mode", mode).formal,
    "An argument is _ or one of min, max, sum, first, last, lattice(Name/3) and po(Name/2).",
  );

/** Takes `shorter/3`, `shorter` or `shorter(_, _, _)`. */
function callerOf(given: Term, database: Database, home: Module): (...args: Term[]) => Term {
  const { term: whole, module: outer } = stripped(given, database, home);
  const { term, module } = stripped(match(whole, SLASH)?.[0] ?? whole, database, outer);
  const { name } = functorOf(aCallable(term));
  return (...args) =>
    module === database.main ? struct(name, ...args) : qualified(struct(name, ...args), module);
}

function modeOf(term: Term, database: Database, module: Module): Mode | null {
  if (term instanceof Var || (term instanceof Atom && ["index", "+"].includes(term.name))) return null;
  if (term instanceof Atom && Object.hasOwn(PLAIN, term.name))
    return { name: term.name === "-" ? "first" : term.name, merge: PLAIN[term.name] };
  if (!(term instanceof Struct) || !["lattice/1", "po/1"].includes(`${term.functor}`))
    throw unknownMode(term);
  const { name } = term.functor;
  const goal = callerOf(term.first, database, module);
  return {
    name,
    merge(old, found, goals) {
      const kept = new Var();
      const keeping = (value: Term) => struct("=", kept, value);
      goals.push(
        name === "po"
          ? OR.of([IF.of([goal(old, found), keeping(old)]), keeping(found)])
          : goal(old, found, kept),
      );
      return kept;
    },
  };
}

export function modesOf(args: readonly Term[], database: Database, module: Module): Modes {
  const modes = args.map((arg) => modeOf(deref(arg), database, module));
  return {
    indexed: modes.flatMap((mode, place) => (mode ? [] : [place])),
    moded: modes.flatMap((mode, place) => (mode ? [{ ...mode, place }] : [])),
  };
}
