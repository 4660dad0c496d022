// Sets of integers as text.

import type { Bound, Values } from "../../../core/machine/events.ts";

const MOST_RUNS = 5;
const MOST_DIGITS = 16;

export function boundText(value: Bound): string {
  if (value === Infinity || value === -Infinity) return value > 0 ? "sup" : "inf";
  const text = String(value);
  return text.length > MOST_DIGITS ? `${text.slice(0, 6)}…${text.slice(-4)}` : text;
}

export const runText = (low: Bound, high: Bound) =>
  low === high ? boundText(low) : `${boundText(low)}..${boundText(high)}`;

/** `1..3, 5`, or with `\/` as a program would write it. */
export function valuesText(values: Values, separator = ", "): string {
  const bounds = values.ranges();
  const count = bounds.length / 2;
  const run = (i: number) => runText(bounds[2 * i], bounds[2 * i + 1]);
  const runs =
    count > MOST_RUNS
      ? [run(0), run(1), "…", run(count - 1)]
      : Array.from({ length: count }, (_, i) => run(i));
  return runs.join(separator);
}

export const domainText = (values: Values) => valuesText(values, "\\/");
export const isEverything = ({ min, max }: Values) => min === -Infinity && max === Infinity;
