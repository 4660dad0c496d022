import { Builtin, type Declaration } from "../machine/builtin.ts";
import type { Machine } from "../machine/machine.ts";
import { deref, functor, type Term } from "../terms/term.ts";

/** Takes a dereferenced argument, and returns it in the form that the behaviour wants or throws an ISO error. */
export type Check<T> = (term: Term, machine: Machine) => T;

export type Checks<Values extends unknown[]> = { [I in keyof Values]: Check<Values[I]> };

export function declaration(usage: string, arity: number, help: string): Declaration {
  return { functor: functor(arity === 0 ? usage : usage.slice(0, usage.indexOf("(")), arity), usage, help };
}

/** @param checks one for each argument */
export function builtin<Values extends unknown[]>(
  usage: string,
  help: string,
  checks: [...Checks<Values>],
  behaviour: (machine: Machine, ...values: Values) => boolean | void,
): Builtin {
  return new Builtin(declaration(usage, checks.length, help), (machine, args) => {
    const values = (checks as Check<unknown>[]).map((check, i) => check(deref(args[i]), machine));
    // A behaviour that returns nothing has succeeded.
    return behaviour(machine, ...(values as Values)) !== false;
  });
}

export function iso(...builtins: Builtin[]): Builtin[] {
  return builtins.map((each) => each.with({ isIso: true }));
}

export function tests(...builtins: Builtin[]): Builtin[] {
  return builtins.map((each) => each.with({ isTest: true }));
}
