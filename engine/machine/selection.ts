import type { CallSite } from "../program/body.ts";
import { Candidates, clausesOf } from "../program/chain.ts";
import type { Clause } from "../program/clause.ts";
import { keyOf, type Predicate } from "../program/predicate.ts";
import { instantiateAll } from "../program/template.ts";
import { existenceError } from "../terms/errors.ts";
import { deref, indicatorOf, type Term } from "../terms/term.ts";
import type { Alternative } from "./alternative.ts";
import { Builtin } from "./builtin.ts";
import { branchesOf } from "./control.ts";
import type { Goal } from "./goal.ts";
import type { Machine } from "./machine.ts";
import { ClauseAlternative, rename } from "./reduction.ts";

export function alternativesFor({ site, args }: Goal, machine: Machine): Alternative | null {
  switch (site.kind) {
    case "call": {
      const procedure = machine.world.procedureAt(site);
      if (procedure instanceof Builtin) return procedure;
      const candidates = procedure ? candidatesOf(procedure, args, machine) : unknownProcedure(site, machine);
      return candidates && new ClauseAlternative(candidates);
    }
    case "scope-end":
      return site;
    case "answer":
      return null;
    default:
      return branchesOf(site, machine.world);
  }
}

function candidatesOf(predicate: Predicate, args: Term[], machine: Machine): Candidates | null {
  const { database, flags } = machine.world;
  // A library predicate shows as one step, so it should leave a choice point only where it may have more to give.
  if (predicate.inLibrary)
    return filter(predicate.indexed(args, Number.MAX_VALUE), (clause) => keysAgree(clause, args));
  switch (flags.select) {
    case "all":
      return predicate.everyClause(database.generation);
    case "first-argument":
      return predicate.indexed(args, database.generation);
    case "unifiable": {
      const unifies = (clause: Clause) => machine.unifyAll(args, instantiateAll(clause.head, rename(clause)));
      return filter(predicate.indexed(args, database.generation), (clause) =>
        machine.trail.tentatively(() => unifies(clause)),
      );
    }
  }
}

function filter(candidates: Candidates | null, keep: (clause: Clause) => boolean): Candidates | null {
  return Candidates.of([...clausesOf(candidates)].filter(keep));
}

function keysAgree({ head }: Clause, args: Term[]): boolean {
  return args.every((arg, i) => {
    const [ours, theirs] = [keyOf(head[i]), keyOf(deref(arg))];
    return ours === null || theirs === null || ours === theirs;
  });
}

function unknownProcedure({ functor }: CallSite, machine: Machine): null {
  const { flags, output } = machine.world;
  machine.running = null;
  if (flags.unknown === "error") throw existenceError("procedure", indicatorOf(functor));
  if (flags.unknown === "warning") output.write(`Warning: ${functor} is not defined.\n`);
  return null;
}
