// How a constraint is declared, and how a call of it gets to the solver.

import type { Builtin } from "../../core/machine/builtin.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { argumentsOf, deref, functorOf } from "../../core/terms/term.ts";
import type { Callable, Functor, Term } from "../../core/terms/term.ts";
import { anyTerm } from "../checks.ts";
import { builtin } from "../declare.ts";
import { Solver } from "./solver.ts";

/** Its arguments are dereferenced. Returns false if the constraint cannot hold. */
export type Imposer = (solver: Solver, ...args: Term[]) => boolean;

const IMPOSERS = new Map<Functor, Imposer>();

function impose(goal: Term, solver: Solver): boolean {
  const imposer = IMPOSERS.get(functorOf(goal as Callable)) as Imposer;
  return imposer(solver, ...argumentsOf(goal as Callable).map(deref));
}

/** Begins a round. */
export function solverFor(machine: Machine): Solver {
  const solver = (machine.world.solver ??= new Solver(impose)) as Solver;
  solver.begin(machine);
  return solver;
}

/** @param shortcut gives the outcome where no solver is needed */
export function constraint(
  usage: string,
  help: string,
  imposer: Imposer,
  shortcut?: (machine: Machine, ...args: Term[]) => boolean | undefined,
): Builtin {
  const own: Builtin = builtin(
    usage,
    help,
    usage.split(",").map(() => anyTerm),
    (machine, ...args: Term[]) => {
      const known = shortcut?.(machine, ...args);
      if (known !== undefined) return known;
      const solver = solverFor(machine);
      return solver.post(own.declaration.functor.of(args), () => imposer(solver, ...args)) && solver.run();
    },
  );
  IMPOSERS.set(own.declaration.functor, imposer);
  return own;
}
