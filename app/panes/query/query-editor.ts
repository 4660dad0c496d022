import { setDiagnostics } from "@codemirror/lint";
import { Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { diagnosisIn } from "../hints/in-editor.ts";
import { annotate, prologText } from "../editor/basics.ts";
import { openEditor } from "../editor/lasting-editor.ts";
import { runMarks, setRunMarks } from "../editor/run-marks.ts";
import { usePointed } from "../../state/run/pointing.ts";
import { nextAnswer, run } from "../../state/run/actions.ts";
import { revealedAnswers } from "../../state/run/status.ts";
import { differs, useRun } from "../../state/run/store.ts";
import { usePreferences } from "../../state/workspace/preferences.ts";
import { edit, useWorkspace } from "../../state/workspace/store.ts";

function replaceText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: text.length },
  });
}

/** Up and down walk through earlier queries, and back to what was being typed. */
function historyKeys() {
  let entries: string[] = [];
  let at = 0;
  const recall = (by: number) => (view: EditorView) => {
    const { doc, selection } = view.state;
    if (doc.lineAt(selection.main.head).number !== (by > 0 ? 1 : doc.lines)) return false;
    const text = doc.toString();
    if (entries[at] !== text || at === 0)
      [entries, at] = [
        [text, ...usePreferences.getState().queries.filter((query) => query !== text.trim())],
        0,
      ];
    if (entries[at + by] !== undefined) replaceText(view, entries[(at += by)]);
    return true;
  };
  return [
    { key: "ArrowUp", run: recall(1) },
    { key: "ArrowDown", run: recall(-1) },
  ];
}

/** After a query that has been answered, a semicolon asks for more, as at a top level. After a space it is text. */
function isAfterQuery({ state }: EditorView, at: number): boolean {
  const run = useRun.getState();
  const isUnchanged = !differs(run.source, useWorkspace.getState().workspace);
  return (
    at === state.doc.length && state.selection.main.empty && isUnchanged && revealedAnswers(run).length > 0
  );
}

function runQuery(view: EditorView): true {
  const typed = view.state.doc.toString();
  const before = /^([^]*?)\s*;\s*\.?\s*$/.exec(typed)?.[1];
  const asked = useRun.getState().source?.query;
  const asksForMore = asked !== undefined && (before === "" || before === asked.trimEnd());
  if (asksForMore) replaceText(view, asked);
  (asksForMore ? nextAnswer : run)();
  return true;
}

/** Returns what destroys it. */
export function createQueryEditor(parent: HTMLElement): () => void {
  const { view, close } = openEditor("query", parent, [
    Prec.high(keymap.of([{ key: "Enter", run: runQuery }, ...historyKeys()])),
    EditorView.inputHandler.of(
      (view, _from, to, text) => text === ";" && isAfterQuery(view, to) && (nextAnswer(), true),
    ),
    diagnosisIn("query"),
    runMarks(),
    prologText(
      "Query",
      "parent(X, ann)",
      (query) => query !== useWorkspace.getState().workspace.query && edit({ query }),
    ),
  ]);
  const unsubscribe = useRun.subscribe(({ progress, source }, before) => {
    const error = progress?.error;
    if (error?.inQuery === before.progress?.error?.inQuery) return;
    const place = source?.query === view.state.doc.toString() ? error?.inQuery : undefined;
    annotate(
      view,
      setDiagnostics(
        view.state,
        place && error ? [{ ...place, severity: "error", message: error.words.join("") }] : [],
      ),
    );
  });
  const stopListening = useWorkspace.subscribe(({ workspace: { query } }) => {
    if (query !== view.state.doc.toString()) replaceText(view, query);
  });
  const stopPointing = usePointed.subscribe(({ inQuery }, before) => {
    if (inQuery === before.inQuery) return;
    const subgoal = useRun.getState().source?.query === view.state.doc.toString() ? inQuery : undefined;
    annotate(view, { effects: setRunMarks.of({ waiting: [], subgoal }) });
  });
  return () => {
    stopPointing();
    unsubscribe();
    stopListening();
    close();
  };
}
