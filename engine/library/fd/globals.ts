// Propagators over lists of variables.

import { chargeWork } from "../../core/terms/heap.ts";
import { minus, negated, plus, times, type Bound } from "./bounds.ts";
import { Domain } from "./domain.ts";
import { narrowExtremum } from "./operations.ts";
import type { Solver } from "./solver.ts";
import { areFixed, Propagator, verdictOf, type Trigger, type Variable, type Verdict } from "./store.ts";

/** It is done once a run has begun with every variable fixed, unless `narrow` knows sooner. */
class Global extends Propagator {
  constructor(
    variables: readonly Variable[],
    trigger: Trigger,
    private readonly narrow: (solver: Solver) => boolean | "done",
  ) {
    super(variables, trigger, 2);
  }

  propagate(solver: Solver): Verdict {
    const isLast = areFixed(this.variables);
    const outcome = this.narrow(solver);
    chargeWork(4 * this.variables.length);
    return verdictOf(outcome !== false, isLast || outcome === "done");
  }
}

export function element(index: Variable, items: readonly Variable[], value: Variable): Propagator {
  return new Global([index, value, ...items], "onChange", (solver) => {
    if (!solver.within(index, 1, items.length)) return false;
    const candidates: Domain[] = [];
    const kept: Bound[] = [];
    for (let place = index.domain.min; place !== Infinity; place = index.domain.after(place)) {
      const { domain } = items[(place as number) - 1];
      if (domain.intersect(value.domain).size === 0) continue;
      candidates.push(domain);
      kept.push(place);
    }
    return (
      (kept.length === index.domain.size || solver.restrict(index, Domain.of(kept))) &&
      solver.restrict(value, Domain.union(candidates)) &&
      (candidates.length > 1 || solver.restrict(items[(kept[0] as number) - 1], value.domain))
    );
  });
}

/** An entry of a row may stand for several values. */
export function table(tuple: readonly Variable[], rows: readonly (readonly Domain[])[]): Propagator {
  let live = rows.filter((row) => row.length === tuple.length);
  return new Global(tuple, "onChange", (solver) => {
    const before = live;
    const fits = (entry: Domain, i: number) =>
      entry.size === 1 ? tuple[i].domain.has(entry.min) : entry.intersect(tuple[i].domain).size !== 0;
    const left = before.filter((row) => row.every(fits));
    chargeWork(before.length * tuple.length);
    if (left.length < before.length) solver.machine.trail.onUndo(((live = left), () => (live = before)));
    return (
      left.length > 0 &&
      tuple.every(
        (variable, i) =>
          variable.isFixed ||
          solver.restrict(variable, Domain.union([...new Set(left.map((row) => row[i]))])),
      )
    );
  });
}

export function count(value: Bound, variables: readonly Variable[], total: Variable): Propagator {
  return new Global([...variables, total], "onChange", (solver) => {
    const open = variables.filter((each) => !each.isFixed && each.domain.has(value));
    const sure = variables.filter((each) => each.isFixed && each.value === value).length;
    if (!solver.within(total, sure, sure + open.length)) return false;
    if (total.domain.max === sure) return open.every((each) => solver.exclude(each, value)) && "done";
    return total.domain.min < sure + open.length || (open.every((each) => solver.fix(each, value)) && "done");
  });
}

/** Beyond so many values of a variable, or runs of partial sums, it leaves the work to the bounds. */
const MOST_SUMS = 1000;

/** The multiples add up to 0. A value stays if the sums before it and after it can make up the difference. */
export function exactSum(factors: readonly Bound[], variables: readonly Variable[]): Propagator {
  const including = (sums: Domain, i: number, sign: 1 | -1) => {
    chargeWork(Number(variables[i].domain.size) * sums.ranges().length);
    const step = times(sign, factors[i]);
    return Domain.union(
      Array.from(variables[i].domain.values(), (value) => sums.moved(false, times(step, value))),
    );
  };
  return new Global(variables, "onChange", (solver) => {
    if (variables.some(({ domain }) => domain.size > MOST_SUMS)) return true;
    const reached = [Domain.range(0, 0)];
    for (let i = 0; i < variables.length; i++) {
      if (reached[i].ranges().length > 2 * MOST_SUMS) return true;
      reached.push(including(reached[i], i, 1));
    }
    for (let [i, wanted] = [variables.length - 1, reached[0]]; i >= 0; i--) {
      const fits = (value: Bound) =>
        reached[i].intersect(wanted.moved(false, negated(times(factors[i], value)))).size !== 0;
      if (!solver.restrict(variables[i], Domain.of([...variables[i].domain.values()].filter(fits))))
        return false;
      wanted = including(wanted, i, -1).intersect(reached[i]);
    }
    return true;
  });
}

export function distinctValues(total: Variable, variables: readonly Variable[]): Propagator {
  return new Global([...variables, total], "onBounds", (solver) => {
    const open = variables.filter((each) => !each.isFixed);
    const taken = Domain.of(variables.filter((each) => each.isFixed).map((each) => each.value));
    const fewest = taken.size === 0 && open.length > 0 ? 1 : taken.size;
    if (!solver.within(total, fewest, plus(taken.size, open.length))) return false;
    return total.domain.max > taken.size || open.every((each) => solver.restrict(each, taken));
  });
}

export function extremum(result: Variable, variables: readonly Variable[], sign: 1 | -1): Propagator {
  return new Global(
    [result, ...variables],
    "onBounds",
    (solver) => variables.length > 0 && narrowExtremum(variables, result, sign, solver),
  );
}

/** The i-th of `xs` is j only if the j-th of `ys` is i. Their values lie between 1 and their number. */
export function inverse(xs: readonly Variable[], ys: readonly Variable[]): Propagator {
  const narrow = (own: readonly Variable[], others: readonly Variable[], solver: Solver) =>
    own.every((variable, i) =>
      [...variable.domain.values()].every(
        (j) => others[(j as number) - 1].domain.has(i + 1) || solver.exclude(variable, j),
      ),
    );
  return new Global([...xs, ...ys], "onChange", (solver) => {
    chargeWork(xs.length * xs.length);
    return narrow(xs, ys, solver) && narrow(ys, xs, solver);
  });
}

/** For successors that all differ: no path may be closed before it has every node. */
export function oneCycle(successors: readonly Variable[]): Propagator {
  const after = (node: number) => (successors[node].isFixed ? (successors[node].value as number) - 1 : -1);
  return new Global(successors, "onValue", (solver) => {
    const next = successors.map((_, node) => after(node));
    const reached = new Set(next);
    const starts = [...next.keys()].filter((node) => !reached.has(node));
    let seen = 0;
    for (const start of starts.length > 0 || next.length === 0 ? starts : [0]) {
      let [end, length] = [start, 1];
      for (; next[end] >= 0 && next[end] !== start && length <= next.length; length++) end = next[end];
      seen += length;
      if (length < next.length && !solver.exclude(successors[end], start + 1)) return false;
    }
    // A node that no path has met is on a cycle of its own.
    return seen === next.length;
  });
}

export function lexical(xs: readonly Variable[], ys: readonly Variable[], isStrict: boolean): Propagator {
  return new Global([...xs, ...ys], "onBounds", (solver) => {
    const length = Math.min(xs.length, ys.length);
    const mayTie = xs.length < ys.length || (xs.length === ys.length && !isStrict);
    let at = 0;
    while (at < length && xs[at].isFixed && ys[at].isFixed && xs[at].value === ys[at].value) at++;
    if (at === length) return mayTie && "done";
    let later = at + 1;
    while (later < length && xs[later].domain.min === ys[later].domain.max) later++;
    const gap = Number(later === length ? !mayTie : xs[later].domain.min > ys[later].domain.max);
    const [x, y] = [xs[at], ys[at]];
    if (
      !solver.within(x, -Infinity, minus(y.domain.max, gap)) ||
      !solver.within(y, plus(x.domain.min, gap), Infinity)
    )
      return false;
    return x.domain.max < y.domain.min ? "done" : true;
  });
}

export interface Task {
  readonly start: Variable;
  readonly duration: Variable;
  readonly end: Variable;
  readonly use: Variable;
}

/** By the time table: a task is sure to run from its latest start to its earliest end. */
export function cumulative(tasks: readonly Task[], limit: Variable): Propagator {
  const variables = [limit, ...tasks.flatMap(({ start, duration, end, use }) => [start, duration, end, use])];
  return new Global(variables, "onBounds", (solver) => {
    const parts = tasks.map(({ start, end, use }) => ({
      from: start.domain.max,
      to: end.domain.min,
      use: use.domain.min,
    }));
    const moments = [...new Set(parts.flatMap(({ from, to }) => (from < to ? [from, to] : [])))].sort(
      (a, b) => (a < b ? -1 : 1),
    );
    const profile = moments.slice(1).map((to, i) => {
      const load = parts.reduce<Bound>(
        (sum, part) => (part.from <= moments[i] && part.to >= to ? plus(sum, part.use) : sum),
        0,
      );
      return { from: moments[i], to, load };
    });
    chargeWork(tasks.length * moments.length);
    if (!profile.every(({ load }) => solver.within(limit, load, Infinity))) return false;
    return tasks.every(({ start, duration, end, use }, i) => {
      const [length, own] = [duration.domain.min, parts[i]];
      if (length <= 0) return true;
      if (!solver.within(use, 0, limit.domain.max)) return false;
      const full = profile.filter(
        ({ from, to, load }) => !(own.from <= from && own.to >= to) && plus(load, own.use) > limit.domain.max,
      );
      return (
        full.every(
          ({ from, to }) =>
            start.domain.min >= to ||
            plus(start.domain.min, length) <= from ||
            solver.within(start, to, Infinity),
        ) &&
        full
          .reverse()
          .every(
            ({ from, to }) =>
              end.domain.max <= from ||
              minus(end.domain.max, length) >= to ||
              solver.within(end, -Infinity, from),
          )
      );
    });
  });
}
