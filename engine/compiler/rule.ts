// Code for one clause, or for what is compiled as if it were one.

import type { Builtin } from "../core/machine/builtin.ts";
import type { Goal } from "../core/machine/goal.ts";
import type { World } from "../core/machine/world.ts";
import type { CallSite } from "../core/program/body.ts";
import type { Clause } from "../core/program/clause.ts";
import type { Template } from "../core/program/template.ts";
import type { Term } from "../core/terms/term.ts";
import { argumentNames } from "./adapters.ts";
import { BodyWriter } from "./body.ts";
import { BARRIER, flowOf, type Flow } from "./flow.ts";
import { inliningOf } from "./inlining.ts";
import { Path } from "./path.ts";
import type { Runtime } from "./runtime.ts";
import { Source } from "./source.ts";
import { writeUnification } from "./unification.ts";

export interface Rule {
  readonly head: readonly Template[];
  /** Unifications and arithmetic that are part of the head's inference. */
  readonly conditions?: readonly CallSite[];
  /** So is a cut. */
  readonly isCommitted?: boolean;
  readonly flow: Flow;
}

export function ruleOf({ head, body, variableNames }: Clause, world: World): Rule {
  return { head, flow: flowOf(body, variableNames.length, world) };
}

export function writeRule(rule: Rule, path: Path, writer: BodyWriter, { world }: Runtime): void {
  path.names.set(BARRIER, "barrier");
  rule.head.forEach((template, i) => writeUnification(`a${i}`, template, path));
  for (const site of rule.conditions ?? [])
    inliningOf(site, world.procedureAt(site) as Builtin, path, world)?.prepare()[1]();
  if (rule.isCommitted && path.pending) {
    path.source.add(path.pending.drop());
    path.pending = null;
  }
  path.inferences++;
  writer.write(rule.flow, path);
}

export type ClauseCode = (args: Term[], next: Goal, barrier: number) => Goal | null;

/** For a predicate whose candidates are picked outside. */
export function compileClause(clause: Clause, runtime: Runtime): ClauseCode {
  const path = new Path(new Source(), runtime.state.isWary);
  for (const [i, name] of argumentNames(clause.head.length).entries())
    path.source.add(`const ${name} = args[${i}];`);
  writeRule(ruleOf(clause, runtime.world), path, new BodyWriter(runtime), runtime);
  return path.source.finish(["args", "next", "barrier"], runtime.names);
}
