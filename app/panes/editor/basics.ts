import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentService, indentUnit } from "@codemirror/language";
import { EditorState, StateEffect, type Extension, type TransactionSpec } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { useWorkspace } from "../../state/workspace/store.ts";
import { chunkLoader } from "../../ui/chunks/load-chunk.ts";
import { highlighting } from "./highlighting.ts";
import "./editor.css";

const INDENT = 4;

const loadAssistance = chunkLoader(() => import("./assistance.ts"));

/** What the program and the query box have in common. */
export function prologText(label: string, hint: string, onChange: (text: string) => void): Extension {
  return [
    highlighting(),
    bracketMatching(),
    EditorState.languageData.of(() => [
      { commentTokens: { line: useWorkspace.getState().workspace.dialect === "logpro" ? "--" : "%" } },
    ]),
    plainText(label, hint, onChange),
  ];
}

export function plainText(label: string, hint: string, onChange: (text: string) => void): Extension {
  return [
    history(),
    placeholder(hint),
    EditorView.lineWrapping,
    // The page runs the query on this key.
    keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
  ];
}

/** Completion, help and search are fetched when the student first reaches for the editor, and not before the first answer. */
export function assistanceOnDemand(): Extension {
  let loading: Promise<typeof import("./assistance.ts")> | undefined;
  const install = async (view: EditorView) => {
    const { doc } = view.state;
    const loaded = await loadAssistance();
    annotate(view, { effects: StateEffect.appendConfig.of(loaded.assistance()) });
    // What was typed while it was on its way gets its completions too.
    if (view.hasFocus && view.state.doc.length > doc.length) annotate(view, { userEvent: "input.type" });
    return loaded;
  };
  const load = (view: EditorView) => (loading ??= install(view));
  // Offline, the editor works without, and the next key tries again.
  const retryLater = () => (loading = undefined);
  const reach = (_: Event, view: EditorView) => void load(view).catch(retryLater);
  const search = (view: EditorView) =>
    Boolean(load(view).then((loaded) => loaded.openSearchPanel(view), retryLater));
  return [
    EditorView.domEventObservers({ keydown: reach, mousemove: reach }),
    keymap.of([{ key: "Mod-f", run: search }]),
  ];
}

/** A new line starts at the margin after a full stop, and is indented inside a clause. */
export function clauseIndentation(): Extension {
  const indent = indentService.of((context, at) => {
    const before = context.lineAt(at, -1).text;
    const code = before.replace(/%[^'"]*$/, "").trimEnd();
    const indentation = context.countColumn(before, before.search(/\S|$/));
    if (code.endsWith(".")) return 0;
    return /(:-|-->|,)$/.test(code) ? Math.max(indentation, INDENT) : indentation;
  });
  return [indent, indentUnit.of(" ".repeat(INDENT))];
}

/**
 * Applies a change that the user did not make. A selection made a moment ago may not have reached the editor's
 * state yet, and the update would wipe it out, so it is carried along.
 */
export function annotate(view: EditorView, change: TransactionSpec): void {
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset, isCollapsed } = getSelection() ?? {};
  const isNew = !isCollapsed && view.state.selection.main.empty;
  const selection =
    isNew &&
    anchorNode &&
    focusNode &&
    view.contentDOM.contains(anchorNode) &&
    view.contentDOM.contains(focusNode)
      ? { anchor: view.posAtDOM(anchorNode, anchorOffset), head: view.posAtDOM(focusNode, focusOffset) }
      : undefined;
  view.dispatch(change, { selection });
}
