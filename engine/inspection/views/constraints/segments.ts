// One variable's domain as the pieces of a row: a cell for each value, or the stretches of a bar.

import type { Bound, Pruning, Values } from "../../../core/machine/events.ts";
import { minus, plus } from "../../../library/fd/bounds.ts";
import { runText } from "./values.ts";

export interface Segment {
  /** A value, or a run of them. */
  readonly text: string;
  /** This step has `removed` it, or has brought it `back`. One that is `outside` was never in the domain's first extent. */
  readonly state: "in" | "back" | "removed" | "gone" | "outside";
  /** Its part of a bar's length. */
  readonly share: number;
  /** One of its values, to ask why that has gone. */
  readonly value: Bound;
}

export interface Extent {
  readonly min: Bound;
  readonly max: Bound;
}

/** A variable's domain now, before the step, and at the dead end that backtracking has come from. */
export interface History {
  readonly latest: Pruning;
  readonly before: Values | null;
  readonly left: Values | null;
}

export const MOST_CELLS = 24;
const MOST_CUTS = 40;
const TOLD_APART = 8;
const INFINITE_SHARE = 0.3;

export const widthOf = ({ min, max }: Extent) => Number(minus(max, min)) + 1;

/** That of the first finite domain on this branch, so that a row keeps its scale while values go. */
export function extentOf(latest: Pruning): Extent {
  let extent: Extent = { min: -Infinity, max: Infinity };
  for (let each: Pruning | null = latest; each; each = each.previous)
    for (const domain of [each.after, each.before])
      if (domain.size > 0 && domain.size < Infinity) extent = domain;
  return extent;
}

function stateOf(value: Bound, { latest, before, left }: History): Segment["state"] {
  if (latest.after.has(value)) return left && !left.has(value) ? "back" : "in";
  return before?.has(value) ? "removed" : "gone";
}

/** @param axis may be wider than the extent, to line the row up with others */
export function cellsOf(history: History, extent: Extent, axis: Extent): Segment[] {
  return Array.from({ length: widthOf(axis) }, (_, i) => {
    const value = plus(axis.min, i);
    const state = value < extent.min || value > extent.max ? "outside" : stateOf(value, history);
    return { text: runText(value, value), state, share: 1, value };
  });
}

/** It is cut where the domain has an edge, and where the last few removals had, so that a stretch has one reason. */
export function barOf(history: History, extent: Extent): Segment[] {
  const domains = [history.latest.after, history.before, history.left];
  for (let each: Pruning | null = history.latest; each && domains.length < TOLD_APART; each = each.previous)
    domains.push(each.before);
  const cuts = new Set<Bound>();
  for (const domain of domains)
    for (const [i, bound] of (domain?.ranges() ?? []).entries()) {
      const cut = i % 2 === 0 ? bound : plus(bound, 1);
      if (cut > extent.min && cut <= extent.max && cut !== Infinity && cuts.size < MOST_CUTS) cuts.add(cut);
    }
  const { max } = history.latest.after;
  if (history.latest.after.size > 0 && max < extent.max) cuts.add(plus(max, 1));
  const starts = [extent.min, ...[...cuts].sort((a, b) => (a < b ? -1 : 1))];
  const finite =
    widthOf(extent) < Infinity ? widthOf(extent) : Number(minus(starts[starts.length - 1], starts[1] ?? 0));
  const segments: (Segment & Extent)[] = [];
  starts.forEach((start, i) => {
    const high = i + 1 < starts.length ? minus(starts[i + 1], 1) : extent.max;
    const value = start !== -Infinity ? start : high === Infinity ? 0 : high;
    // With too many holes to draw, the last stretch holds the rest of them.
    const state =
      high === max && history.latest.after.size > 0
        ? stateOf(high === Infinity ? value : high, history)
        : stateOf(value, history);
    const min = state !== "gone" && segments.at(-1)?.state === state ? (segments.pop() as Extent).min : start;
    const share = widthOf({ min, max: high }) / finite;
    segments.push({
      min,
      max: high,
      text: runText(min, high),
      state,
      value,
      share: share >= 0 && share <= 1 ? share : INFINITE_SHARE,
    });
  });
  return segments.map(({ text, state, share, value }) => ({ text, state, share, value }));
}
