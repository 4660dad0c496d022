import type { Machine } from "../core/machine/machine.ts";
import { domainError } from "../core/terms/errors.ts";
import { listOf } from "../core/terms/list.ts";
import { compareNumbers } from "../core/terms/order.ts";
import {
  argumentsOf,
  deref,
  functorOf,
  Struct,
  type Callable,
  type Numeric,
  type Term,
} from "../core/terms/term.ts";
import { evaluate } from "./arithmetic/evaluate.ts";
import { add } from "./arithmetic/numbers.ts";
import { aCallable, aCompound } from "./checks.ts";
import { sorted } from "./comparison.ts";

/** What to keep of each solution, and how to make one result of all that is kept. Null means failure. */
export interface Aggregation {
  readonly template: Term;
  readonly reduce: (values: Term[]) => Term | null;
}

function simpleAggregation(summary: Callable, machine: Machine): Aggregation | null {
  const functor = functorOf(summary);
  const [template = summary] = argumentsOf(summary);
  const valueOf = (term: Term) => evaluate(term, machine.world);
  const best = (values: Term[], key: (value: Term) => Numeric) =>
    values.reduce((leader, value) =>
      compareNumbers(key(value), key(leader)) === (functor.name === "max" ? 1 : -1) ? value : leader,
    );
  const partOf = (value: Term, index: number) => (deref(value) as Struct).args[index];
  switch (String(functor)) {
    case "count/0":
    case "count/1":
      return { template, reduce: (values) => values.length };
    case "sum/1":
      return { template, reduce: (values) => values.map(valueOf).reduce(add, 0) };
    case "bag/1":
      return { template, reduce: listOf };
    case "set/1":
      return { template, reduce: (values) => listOf(sorted(machine, values)) };
    case "max/1":
    case "min/1":
      return { template, reduce: (values) => (values.length > 0 ? valueOf(best(values, valueOf)) : null) };
    case "max/2":
    case "min/2": {
      const key = (value: Term) => valueOf(partOf(value, 0));
      const evaluated = (value: Term) => functor.of([key(value), partOf(value, 1)]);
      return {
        template: summary,
        reduce: (values) => (values.length > 0 ? evaluated(best(values, key)) : null),
      };
    }
    default:
      return null;
  }
}

/** Any other compound, such as `r(count, sum(X))`, is summed up argument by argument. */
export function aggregationOf(summary: Term, machine: Machine): Aggregation {
  const simple = simpleAggregation(aCallable(summary), machine);
  if (simple) return simple;
  const parts = argumentsOf(summary as Callable).map((arg) =>
    simpleAggregation(aCallable(deref(arg)), machine),
  );
  if (parts.length === 0 || !parts.every((part) => part !== null))
    throw domainError("aggregate_spec", summary);
  const { functor } = aCompound(summary);
  return {
    template: Struct.of(
      functor,
      parts.map(({ template }) => template),
    ),
    reduce(values) {
      const results = parts.map(({ reduce }, i) =>
        reduce(values.map((value) => (deref(value) as Struct).args[i])),
      );
      return results.every((result) => result !== null) ? Struct.of(functor, results) : null;
    },
  };
}
