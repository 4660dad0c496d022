import { RangeSet, StateEffect, StateField, type Extension, type Text } from "@codemirror/state";
import { gutter, GutterMarker } from "@codemirror/view";
import type { Outline } from "../../../engine/protocol.ts";
import { toggleBreakpoint } from "./breakpoints.ts";

export const setClauses = StateEffect.define<Outline["clauses"]>();

class ClauseNumber extends GutterMarker {
  constructor(private readonly label: string) {
    super();
  }

  override eq(other: ClauseNumber): boolean {
    return other.label === this.label;
  }

  override toDOM(): Node {
    return document.createTextNode(this.label);
  }
}

/** A line with several clauses shows the number of its first, and a plus. */
function markersFor(clauses: Outline["clauses"], doc: Text): RangeSet<GutterMarker> {
  const labels = new Map<number, string>();
  for (const { from, number } of clauses) {
    const line = doc.lineAt(from).from;
    labels.set(line, labels.get(line)?.replace(/\+?$/, "+") ?? `#${number}`);
  }
  return RangeSet.of(Array.from(labels, ([line, label]) => new ClauseNumber(label).range(line)));
}

const numbers = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(markers, { changes, effects, state }) {
    const given = effects.find((effect) => effect.is(setClauses));
    return given ? markersFor(given.value, state.doc) : markers.map(changes);
  },
});

export function clauseNumbers(): Extension {
  return [
    numbers,
    gutter({
      class: "clause-numbers",
      markers: (view) => view.state.field(numbers),
      renderEmptyElements: true,
      domEventHandlers: { mousedown: toggleBreakpoint },
    }),
  ];
}
