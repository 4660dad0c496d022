// Where two runs part.

import type { Pausable } from "../../session/pausable.ts";
import { joinCode } from "../../session/prose.ts";
import type { Viewer } from "./snapshot.ts";

/** The state after a step, whatever its variables are called. */
function stateAt(number: number, { printer, record }: Viewer): string {
  const step = record.steps[number];
  const names: string[] = [];
  const spans = step.next === "S1" && step.reached ? joinCode(printer.goal(step.reached, 8, 60)) : [];
  const goal = spans.map(({ text, isVariable }) => {
    if (isVariable && !names.includes(text)) names.push(text);
    return isVariable ? `_${names.indexOf(text)}` : text;
  });
  return `${step.name} ${step.stack?.number} ${goal.join("")}`;
}

/** The first step up to `until` that both records have, and that is not the same in them. */
export function* firstDifference(viewers: readonly Viewer[], until = Infinity): Pausable<number | null> {
  const last = Math.min(until, ...viewers.map(({ record }) => record.length));
  for (let number = 0; number <= last; number++) {
    if (stateAt(number, viewers[0]) !== stateAt(number, viewers[1])) return number;
    yield;
  }
  return null;
}
