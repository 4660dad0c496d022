// Colours come from the engine's own tokenizer, so the editor and the reader cannot disagree.

import { RangeSetBuilder, type Extension } from "@codemirror/state";
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from "@codemirror/view";
import { tokenAt, type TokenKind } from "../../engine/syntax/tokenizer.ts";

const mark = (name: string) => Decoration.mark({ class: name });

const MARKS: Partial<Record<TokenKind, Decoration>> = {
  variable: mark("variable"),
  comment: mark("faint"),
  number: mark("constant"),
  string: mark("constant"),
  "back-quoted": mark("constant"),
  "quoted-name": mark("constant"),
};
const CONTROL = mark("control");
const CONTROL_NAMES = new Set([":-", "-->", "!", ";", "->", "*->", "\\+"]);

class Highlighter {
  decorations: DecorationSet;
  /** Ends of clauses, in order: places where tokenizing can start without going back to the top. */
  private restarts = [0];

  constructor(view: EditorView) {
    this.decorations = this.decorate(view);
  }

  update({ changes, docChanged, viewportChanged, view }: ViewUpdate): void {
    changes.iterChangedRanges(
      (from) => (this.restarts = this.restarts.filter((at) => at === 0 || at < from)),
    );
    if (docChanged || viewportChanged) this.decorations = this.decorate(view);
  }

  private decorate({ state, viewport }: EditorView): DecorationSet {
    const { restarts } = this;
    const source = state.doc.toString();
    const marks = new RangeSetBuilder<Decoration>();
    const start = restarts.findLast((at) => at <= viewport.from) ?? 0;
    for (
      let token = tokenAt(source, start);
      token.kind !== "end-of-text" && token.from < viewport.to;
      token = tokenAt(source, token.to)
    ) {
      if (token.kind === "end" && token.to > restarts[restarts.length - 1]) restarts.push(token.to);
      const decoration = token.kind === "name" && CONTROL_NAMES.has(token.text) ? CONTROL : MARKS[token.kind];
      if (decoration && token.to > viewport.from) marks.add(token.from, token.to, decoration);
    }
    return marks.finish();
  }
}

export function highlighting(): Extension {
  return ViewPlugin.fromClass(Highlighter, { decorations: (highlighter) => highlighter.decorations });
}
