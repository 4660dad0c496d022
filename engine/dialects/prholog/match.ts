// Matches a pattern against a hedge without variables: from the left, shorter sequences and higher positions first.

import type { Unifier } from "../../core/machine/unifiers.ts";
import { compareTerms } from "../../core/terms/order.ts";
import {
  APPLICATION,
  CONTEXT,
  filled,
  HOLE,
  positionsIn,
  replacedAt,
  SEQUENCE,
} from "../../core/terms/patterns.ts";
import {
  argumentsOf,
  match,
  sameConstant,
  Struct,
  Var,
  type Callable,
  type Resolve,
  type Term,
} from "../../core/terms/term.ts";
import { Cases, SideBindings, solutions, type Progress } from "../search.ts";
import { hedgeOf, partsOf } from "./hedges.ts";

/** What is left of one row of arguments, and what comes after it. */
interface Task {
  readonly patterns: readonly Term[];
  readonly at: number;
  readonly subjects: readonly Term[];
  readonly from: number;
  readonly next: Task | null;
}

/** Most tries fail, so a value is made only when it is asked for. */
type Value = () => Term;

const same = (a: Term, b: Term) => a === b || (typeof a !== "number" && compareTerms(a, b) === 0);

export function matchers(
  patterns: readonly Term[],
  subjects: readonly Term[],
  past: Resolve,
): Generator<Unifier | number> {
  const bindings = new SideBindings<Var, Value>();
  const valueOf = (given: Term) => {
    const term = past(given);
    return (term instanceof Var ? bindings.get(term)?.() : undefined) ?? term;
  };

  function advance(task: Task): Progress<Task> {
    const { patterns, at, subjects, from, next } = task;
    if (at === patterns.length) return from < subjects.length ? "failed" : (next ?? "solved");
    const after = (count: number): Task => ({ patterns, at: at + 1, subjects, from: from + count, next });
    const within = (patterns: readonly Term[], subjects: readonly Term[]): Task => ({
      patterns,
      at: 0,
      subjects,
      from: 0,
      next: after(1),
    });
    const pattern = valueOf(patterns[at]);

    if (match(pattern, SEQUENCE)) {
      const run = valueOf((pattern as Struct).args[0]);
      if (run instanceof Var) return new Cases(lengths(run, task, after));
      const items = argumentsOf(run as Callable);
      const fits =
        from + items.length <= subjects.length && items.every((item, i) => same(item, subjects[from + i]));
      return fits ? after(items.length) : "failed";
    }
    if (from === subjects.length) return "failed";
    const subject = subjects[from];
    if (pattern instanceof Var) return (bindings.bind(pattern, () => subject), after(1));
    if (patterns[at] instanceof Var || !(pattern instanceof Struct))
      return same(pattern, subject) ? after(1) : "failed";

    if (pattern.functor === CONTEXT) {
      const [context, inner] = [valueOf(pattern.args[0]), pattern.args[1]];
      if (!(context instanceof Var)) return within([filled(context, inner)], [subject]);
      return new Cases(places(context, subject, (subterm) => within([inner], [subterm])));
    }
    const [symbol, args] = partsOf(subject);
    if (pattern.functor.atom !== APPLICATION)
      return pattern.functor.atom === symbol ? within(pattern.args, args) : "failed";
    const wanted = valueOf(pattern.args[0]);
    if (wanted instanceof Var) bindings.bind(wanted, () => symbol);
    else if (!sameConstant(wanted, symbol)) return "failed";
    return within(pattern.args.slice(1), args);
  }

  function* lengths(
    variable: Var,
    { patterns, at, subjects, from }: Task,
    after: (count: number) => Task,
  ): Generator<Task> {
    const later = patterns.slice(at + 1);
    const single = later.filter((pattern) => !match(past(pattern), SEQUENCE)).length;
    const most = subjects.length - from - single;
    // The last sequence of a row has no choice.
    for (let count = single === later.length ? Math.max(most, 0) : 0; count <= most; count++) {
      bindings.bind(variable, () => hedgeOf(subjects.slice(from, from + count)));
      yield after(count);
    }
  }

  function* places(variable: Var, subject: Term, inside: (subterm: Term) => Task): Generator<Task> {
    for (const [subterm, way] of positionsIn(subject)) {
      bindings.bind(variable, () => replacedAt(way, HOLE));
      yield inside(subterm);
    }
  }

  const result = () => ({
    bindings: new Map(Array.from(bindings, ([variable, value]) => [variable, value()])),
  });
  return solutions<Task, Unifier>(
    { patterns, at: 0, subjects, from: 0, next: null },
    advance,
    bindings,
    result,
  );
}
