// Shows in the program where the run is.

import { StateEffect, StateField, type Extension, type Text } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { ClauseValue, Range, Snapshot } from "../../../engine/protocol.ts";
import { ValueWidget } from "./value-widget.ts";

export type RunMarks = Snapshot["marks"] & { readonly pointed?: Range };

export const setRunMarks = StateEffect.define<RunMarks>();

const SUBGOAL = Decoration.mark({ class: "current-subgoal" });
const CUT = Decoration.mark({ class: "current-subgoal cutting" });
const LOST = Decoration.mark({ class: "lost-text" });

function valueWidgets(values: readonly ClauseValue[], doc: Text) {
  const byLineEnd = new Map<number, ClauseValue[]>();
  for (const value of values.filter(({ at }) => at <= doc.length)) {
    const { to } = doc.lineAt(value.at);
    byLineEnd.set(to, [...(byLineEnd.get(to) ?? []), value]);
  }
  return Array.from(byLineEnd, ([end, own]) =>
    Decoration.widget({ widget: new ValueWidget(own), side: 1 }).range(end),
  );
}

function decorate(
  { clause, subgoal, waiting, pointed, lost = [], values = [] }: RunMarks,
  doc: Text,
): DecorationSet {
  const marks = (range: Range | undefined, name: string) => {
    if (!range || range.to > doc.length) return [];
    const [first, last] = [doc.lineAt(range.from), doc.lineAt(range.to)];
    const lines = Array.from({ length: last.number - first.number + 1 }, (_, i) =>
      Decoration.line({ class: `${name}-line` }).range(doc.line(first.number + i).from),
    );
    // Where clauses share a line, marking the line does not tell which is meant.
    const isShared =
      /\S/.test(doc.sliceString(first.from, range.from)) ||
      /^\s*[^\s%]/.test(doc.sliceString(range.to, last.to));
    return isShared
      ? [...lines, Decoration.mark({ class: `${name}-text` }).range(range.from, range.to)]
      : lines;
  };
  const distinct = new Map(waiting.map((range) => [range.from, range]));
  return Decoration.set(
    [
      ...[...distinct.values()].flatMap((range) => marks(range, "waiting")),
      ...lost
        .filter(({ from, to }) => from < to && to <= doc.length)
        .map(({ from, to }) => LOST.range(from, to)),
      ...valueWidgets(values, doc),
      ...marks(clause, "current"),
      ...marks(pointed, "pointed"),
      ...(subgoal && subgoal.from < subgoal.to && subgoal.to <= doc.length
        ? [(lost.length > 0 ? CUT : SUBGOAL).range(subgoal.from, subgoal.to)]
        : []),
    ],
    true,
  );
}

export function runMarks(): Extension {
  return StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(decorations, { docChanged, effects, state }) {
      const given = effects.find((effect) => effect.is(setRunMarks));
      return given ? decorate(given.value, state.doc) : docChanged ? Decoration.none : decorations;
    },
    provide: (field) => EditorView.decorations.from(field),
  });
}
