// The rest of a line that wraps is indented, so that a goal never stands at the margin like a fact.

import { countColumn, RangeSetBuilder, type Extension } from "@codemirror/state";
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from "@codemirror/view";

const HANG = 4;
/** A narrow editor must keep room for the text itself. */
const DEEPEST = 8;

function hangingIn({ state, viewport }: EditorView): DecorationSet {
  const lines = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to, text } = state.doc.lineAt(at);
    const columns = Math.min(DEEPEST, countColumn(text, state.tabSize, text.search(/\S|$/)) + HANG);
    lines.add(
      from,
      from,
      Decoration.line({ class: "hanging", attributes: { style: `--hang: ${columns}ch` } }),
    );
    at = to + 1;
  }
  return lines.finish();
}

export function hangingLines(): Extension {
  return ViewPlugin.define(
    (view) => ({
      lines: hangingIn(view),
      update(update: ViewUpdate) {
        if (update.docChanged || update.viewportChanged) this.lines = hangingIn(update.view);
      },
    }),
    { decorations: ({ lines }) => lines },
  );
}
