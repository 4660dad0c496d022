import { Builtin, type Declaration } from "../core/machine/builtin.ts";
import type { Machine } from "../core/machine/machine.ts";
import { inContextOf } from "../core/program/qualifiers.ts";
import { deref, functor, type Term } from "../core/terms/term.ts";

/** Takes a dereferenced argument, and returns it in the form that the behaviour wants or throws an ISO error. */
export type Check<T> = (term: Term, machine: Machine) => T;

export type Checks<Values extends unknown[]> = { [I in keyof Values]: Check<Values[I]> };

export function declaration(usage: string, arity: number, help: string): Declaration {
  return { functor: functor(arity === 0 ? usage : usage.replace(/\(.*|\/\/$/, ""), arity), usage, help };
}

/** @param checks one for each argument */
export function builtin<Values extends unknown[]>(
  usage: string,
  help: string,
  checks: [...Checks<Values>],
  behaviour: (machine: Machine, ...values: Values) => boolean | void,
): Builtin {
  const all = checks as Check<unknown>[];
  const [first, second, third] = all;
  const run = behaviour as (machine: Machine, ...values: unknown[]) => boolean | void;
  // The usual arities are spelled out, which spares each call an array. A behaviour that returns nothing has succeeded.
  const byArity: ((machine: Machine, args: Term[]) => boolean)[] = [
    (m) => run(m) !== false,
    (m, args) => run(m, first(deref(args[0]), m)) !== false,
    (m, args) => run(m, first(deref(args[0]), m), second(deref(args[1]), m)) !== false,
    (m, args) =>
      run(m, first(deref(args[0]), m), second(deref(args[1]), m), third(deref(args[2]), m)) !== false,
  ];
  return new Builtin(
    declaration(usage, all.length, help),
    byArity[all.length] ??
      ((m, args) => run(m, ...all.map((check, i) => check(deref(args[i]), m))) !== false),
    { parts: { checks, run } },
  );
}

export function iso(...builtins: Builtin[]): Builtin[] {
  return builtins.map((each) => each.with({ isIso: true }));
}

export function tests(...builtins: Builtin[]): Builtin[] {
  return builtins.map((each) => each.with({ isTest: true }));
}

/** Marks those that have one of these names. */
export function simple(names: string, builtins: readonly Builtin[]): Builtin[] {
  return builtins.map((each) =>
    names.split(" ").includes(each.declaration.functor.name) ? each.with({ isSimple: true }) : each,
  );
}

/** Their first argument gets the caller's module, unless that is the main one. */
export function contextual(...builtins: Builtin[]): Builtin[] {
  return builtins.map((each) =>
    each
      .wrapped((machine, args, inner) => {
        const first = inContextOf(machine.goal.site.origin, args[0], machine.world.database);
        return inner(machine, first === args[0] ? args : args.with(0, first));
      })
      .with({ isContextual: true, parts: each.traits.parts }),
  );
}
