// Boxes are nested for as long as they fit the pane. Where they do not, the inner one is drawn closed, and again
// open in a panel below.

import type { BoxElement } from "../../../engine/protocol.ts";
import { sizeOf, wire, type Shape, type Wiring } from "./wiring.ts";

export interface Panel extends Wiring {
  readonly x: number;
  readonly y: number;
  /** The closed box that the next panel opens. */
  readonly opened?: Shape;
}

const PANEL_GAP = 30;

function replacing(part: BoxElement, old: BoxElement, closed: BoxElement): BoxElement {
  if (part === old) return closed;
  return {
    ...part,
    rows: part.rows?.map((row) => ({ ...row, parts: row.parts.map((each) => replacing(each, old, closed)) })),
  };
}

/** With the clauses' numbers in place of their heads. */
function narrowed(part: BoxElement): BoxElement {
  if (part.kind === "head") return { ...part, text: part.brief ?? part.text };
  return { ...part, rows: part.rows?.map((row) => ({ ...row, parts: row.parts.map(narrowed) })) };
}

/** `levels` go from the inside out, and the panels from the outside in. */
export function panelsOf(levels: readonly BoxElement[], room: { width: number; height: number }): Panel[] {
  const parts: BoxElement[] = [];
  let height = -PANEL_GAP;
  let view = (level: BoxElement) => level;
  for (
    let at = Math.max(
      0,
      levels.findIndex(({ rows }) => rows),
    );
    at < levels.length;
    at++
  ) {
    const fits = (part: BoxElement) => {
      const size = sizeOf(part);
      return size.width <= room.width && height + PANEL_GAP + size.height <= room.height;
    };
    if (parts.length > 0 && !fits(narrowed(view(levels[at])))) break;
    while (at + 1 < levels.length && fits(view(levels[at + 1]))) at++;
    const whole = levels[at];
    parts.unshift(sizeOf(view(whole)).width <= room.width ? view(whole) : narrowed(view(whole)));
    height += PANEL_GAP + sizeOf(parts[0]).height;
    view = (level) => replacing(level, whole, { ...whole, text: whole.brief ?? whole.text, rows: undefined });
  }

  const wirings = parts.map(wire);
  const widest = Math.max(...wirings.map(({ width }) => width));
  let y = 0;
  return wirings.map((wiring, i) => {
    const opened = wiring.shapes.find(({ part }) => i + 1 < parts.length && part.key === parts[i + 1].key);
    const panel = { ...wiring, x: (widest - wiring.width) / 2, y, opened };
    y += wiring.height + PANEL_GAP;
    return panel;
  });
}
