// An editor's part in hints and explanations: it strikes through, shows a place, and applies a fix.

import { StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, ViewPlugin, type DecorationSet } from "@codemirror/view";
import type { Range, TextName } from "../../../engine/protocol.ts";
import { edit, useWorkspace } from "../../state/workspace/store.ts";
import { useDiagnosis, useEditorRequest } from "../../state/run/diagnosis.ts";

const STRUCK = Decoration.mark({ class: "struck" });
const strike = StateEffect.define<readonly Range[]>();

const struckText = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, state }) {
    const ranges = effects.find((effect) => effect.is(strike))?.value;
    if (!ranges) return docChanged ? Decoration.none : marks;
    const inText = ranges.filter(({ from, to }) => from < to && to <= state.doc.length);
    return Decoration.set(
      inText.map(({ from, to }) => STRUCK.range(from, to)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function diagnosisIn(text: TextName): Extension {
  const listener = ViewPlugin.define((view) => {
    const unsubscribers = [
      useDiagnosis.subscribe(({ explanation }, before) => {
        if (explanation !== before.explanation)
          view.dispatch({ effects: strike.of(explanation?.struck[text] ?? []) });
      }),
      // What is struck in one text holds only with the other as it was.
      useWorkspace.subscribe(({ workspace }, before) => {
        const { explanation, isAsking } = useDiagnosis.getState();
        if (workspace !== before.workspace && (explanation || isAsking))
          queueMicrotask(() => useDiagnosis.setState({ explanation: null, isAsking: false }));
      }),
      useEditorRequest.subscribe(({ text: wanted, range, fix }) => {
        if ((fix?.text ?? wanted) !== text || !range) return;
        const selection = fix ? { anchor: fix.edits[0].from } : { anchor: range.from, head: range.to };
        view.dispatch({ changes: fix?.edits, selection, scrollIntoView: true });
        if (fix?.query !== undefined) edit({ query: fix.query });
        if (!fix?.text) view.focus();
      }),
    ];
    return { destroy: () => unsubscribers.forEach((unsubscribe) => unsubscribe()) };
  });
  return [struckText, listener];
}
