// Colours come from the engine's own tokenizer, so the editor and the reader cannot disagree.

import { RangeSetBuilder, StateEffect, type Extension } from "@codemirror/state";
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from "@codemirror/view";
import { create } from "zustand";
import { kindByPrefix, tokenAt, type Lexicon, type Token, type TokenKind } from "../../../engine/pure.ts";

const mark = (name: string) => Decoration.mark({ class: name });

const MARKS: Partial<Record<TokenKind, Decoration>> = {
  variable: mark("variable"),
  declaration: mark("control"),
  comment: mark("faint"),
  number: mark("constant"),
  string: mark("constant"),
  "back-quoted": mark("constant"),
  "quoted-name": mark("constant"),
};
const CONTROL = mark("control");
const CONTROL_NAMES = new Set([":-", "-->", "!", ";", "->", "*->", "\\+", "::", ":=", "==>", "=\\=>"]);
/** There, every other symbol means what the program makes it mean. */
const LOGPRO_CONTROL_NAMES = new Set([":-", "!", "not"]);

const VARIABLES = {
  individual: mark("variable"),
  sequence: mark("sequence-variable"),
  function: mark("function-variable"),
  context: mark("context-variable"),
};

function decorationOf(
  { kind, text, from }: Token,
  source: string,
  { variables, hasPrimes }: Lexicon,
): Decoration | undefined {
  const prefixed = variables === "prefixed" && kind === "name" ? kindByPrefix(text) : undefined;
  if (prefixed) return VARIABLES[prefixed];
  const opening = text === "^" ? /[[,]\s*$/ : kind === "variable" ? /[[,]\s*\^\s*$/ : null;
  if (variables === "segments" && opening?.test(source.slice(Math.max(0, from - 80), from)))
    return VARIABLES.sequence;
  return kind === "name" && (hasPrimes ? LOGPRO_CONTROL_NAMES : CONTROL_NAMES).has(text)
    ? CONTROL
    : MARKS[kind];
}

const setLexicon = StateEffect.define<Lexicon>();

/** That of the current dialect. Each editor follows it. */
export const useLexicon = create<Lexicon>(() => ({ isLenient: false }));

class Highlighter {
  decorations: DecorationSet;
  /** Ends of clauses, in order: places where tokenizing can start without going back to the top. */
  private restarts = [0];
  readonly destroy: () => void;

  constructor(view: EditorView) {
    this.decorations = this.decorate(view);
    this.destroy = useLexicon.subscribe((lexicon) => view.dispatch({ effects: setLexicon.of(lexicon) }));
  }

  update({ changes, docChanged, viewportChanged, view, transactions }: ViewUpdate): void {
    const isNewLexicon = transactions.some(({ effects }) => effects.some((effect) => effect.is(setLexicon)));
    if (isNewLexicon) this.restarts = [0];
    changes.iterChangedRanges(
      (from) => (this.restarts = this.restarts.filter((at) => at === 0 || at < from)),
    );
    if (docChanged || viewportChanged || isNewLexicon) this.decorations = this.decorate(view);
  }

  private decorate({ state, viewport }: EditorView): DecorationSet {
    const { restarts } = this;
    const lexicon = useLexicon.getState();
    const source = state.doc.toString();
    const marks = new RangeSetBuilder<Decoration>();
    const start = restarts.findLast((at) => at <= viewport.from) ?? 0;
    for (
      let token = tokenAt(source, start, lexicon);
      token.kind !== "end-of-text" && token.from < viewport.to;
      token = tokenAt(source, token.to, lexicon)
    ) {
      if (token.kind === "end" && token.to > restarts[restarts.length - 1]) restarts.push(token.to);
      const decoration = decorationOf(token, source, lexicon);
      if (decoration && token.to > viewport.from) marks.add(token.from, token.to, decoration);
    }
    return marks.finish();
  }
}

export function highlighting(): Extension {
  return ViewPlugin.fromClass(Highlighter, { decorations: (highlighter) => highlighter.decorations });
}
