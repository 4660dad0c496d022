// A pure program has the answers that its logic gives it, so a more general one has all of them and more.

import { Builtin } from "../../core/machine/builtin.ts";
import type { Tabling } from "../../core/machine/tabling.ts";
import { isControl } from "../../core/program/body.ts";
import { Predicate } from "../../core/program/predicate.ts";
import type { Functor } from "../../core/terms/term.ts";
import { COMPARISONS, functorAt, type SourceClause } from "./source-clause.ts";
import type { Trial } from "./trial.ts";

/** Arithmetic is among them: where it is given too little it raises an error, and does not fail. */
const PURE = new Set([
  ...COMPARISONS,
  ..."=/2 is/2 true/0 fail/0 false/0 dif/2 between/3 succ/2 plus/3 length/2 ,/2 ;/2 |/2".split(" "),
  ..."append/3 member/2 select/3 reverse/2 last/2 nth0/3 nth1/3 permutation/2 nextto/3 numlist/3".split(" "),
  ..."#=/2 #\\=/2 #</2 #=</2 #>/2 #>=/2 in/2 ins/2 domain/3 all_different/1 all_distinct/1".split(" "),
  ..."sum/3 element/3 label/1 indomain/1".split(" "),
]);

/** The clauses that the query can reach through the goals that `counts` accepts. */
export function reachable(
  trial: Trial,
  counts: (sourceClause: SourceClause, from: number) => boolean = () => true,
): SourceClause[] {
  const byPredicate = new Map<Functor | undefined | null, SourceClause[]>();
  for (const each of trial.clauses) {
    if (!byPredicate.get(each.clause?.functor)?.push(each)) byPredicate.set(each.clause?.functor, [each]);
  }
  const sourceClauses = [trial.query];
  for (const sourceClause of sourceClauses) {
    for (const goal of sourceClause.goals.filter(({ from }) => counts(sourceClause, from))) {
      for (const callee of byPredicate.get(functorAt(goal)) ?? []) sourceClauses.push(callee);
      byPredicate.delete(functorAt(goal));
    }
  }
  return sourceClauses.slice(1).sort((a, b) => a.from - b.from);
}

/** What the query can reach that is not pure, as it is written. Null if there is nothing. */
export function impurityOf(trial: Trial): string | null {
  if (trial.setup.dialect.translate) return "this dialect";
  for (const sourceClause of [trial.query, ...reachable(trial)]) {
    if (sourceClause.clause?.isGrammarRule) return "grammar rules";
    for (const functor of sourceClause.goals.map(functorAt)) {
      if (!functor) return "call/1";
      const procedure = trial.session.world.procedure(functor);
      if (procedure instanceof Predicate && (procedure.tabling as Tabling | null)?.hasModes)
        return "a table with modes";
      const isSystem =
        procedure instanceof Builtin || (procedure instanceof Predicate && procedure.inLibrary);
      if ((isSystem || isControl(functor)) && !PURE.has(String(functor)))
        return functor.name === "!" ? "a cut" : isControl(functor) ? functor.name : String(functor);
    }
  }
  return null;
}
