// Colours come from the engine's own tokenizer, so the editor and the reader cannot disagree.

import { RangeSetBuilder, StateEffect, type Extension } from "@codemirror/state";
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

/** Says how the dialect reads quotes and numbers. */
export const setLenient = StateEffect.define<boolean>();

class Highlighter {
  private isLenient = false;
  decorations: DecorationSet;
  /** Ends of clauses, in order: places where tokenizing can start without going back to the top. */
  private restarts = [0];

  constructor(view: EditorView) {
    this.decorations = this.decorate(view);
  }

  update({ changes, docChanged, viewportChanged, view, transactions }: ViewUpdate): void {
    const wasLenient = this.isLenient;
    this.isLenient =
      transactions.flatMap(({ effects }) => effects).find((effect) => effect.is(setLenient))?.value ??
      wasLenient;
    if (this.isLenient !== wasLenient) this.restarts = [0];
    changes.iterChangedRanges(
      (from) => (this.restarts = this.restarts.filter((at) => at === 0 || at < from)),
    );
    if (docChanged || viewportChanged || this.isLenient !== wasLenient)
      this.decorations = this.decorate(view);
  }

  private decorate({ state, viewport }: EditorView): DecorationSet {
    const { restarts } = this;
    const source = state.doc.toString();
    const marks = new RangeSetBuilder<Decoration>();
    const start = restarts.findLast((at) => at <= viewport.from) ?? 0;
    for (
      let token = tokenAt(source, start, this.isLenient);
      token.kind !== "end-of-text" && token.from < viewport.to;
      token = tokenAt(source, token.to, this.isLenient)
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
