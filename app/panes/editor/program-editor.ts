import { setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Diagnostic, Outline } from "../../../engine/protocol.ts";
import { diagnosisIn } from "../hints/in-editor.ts";
import { point, usePointed } from "../../state/run/pointing.ts";
import { useRun } from "../../state/run/store.ts";
import { ask, EngineLost } from "../../worker/client.ts";
import { optionsOf } from "../../state/workspace/files.ts";
import { editProgram } from "../../state/workspace/own-dialect.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { annotate, assistanceOnDemand, clauseIndentation, prologText } from "./basics.ts";
import { breakpoints } from "./breakpoints.ts";
import { clauseNumbers, setClauses } from "./clause-numbers.ts";
import { hangingLines } from "./hanging-lines.ts";
import { openEditor } from "./lasting-editor.ts";
import { useLexicon } from "./highlighting.ts";
import { runMarks, setRunMarks } from "./run-marks.ts";

export type Problem = Diagnostic & { readonly line: number; readonly doc: Text };

/** Long enough not to complain about a clause that is still being typed. */
const CHECK_DELAY_MS = 500;

/** The program's editor, tied to the stores. It lasts until another program is opened. */
export class ProgramEditor {
  private readonly view: EditorView;
  private readonly close: () => void;
  private readonly unsubscribers: (() => void)[];
  private checkTimer: ReturnType<typeof setTimeout> | undefined;
  private outline: Outline | null = null;

  constructor(
    parent: HTMLElement,
    private readonly onProblems: (problems: Problem[]) => void,
    private readonly onOutline: (outline: Outline) => void,
  ) {
    const extensions = [
      prologText("Program", "Write facts and rules here.", editProgram),
      clauseIndentation(),
      hangingLines(),
      breakpoints(),
      clauseNumbers(),
      EditorView.domEventObservers({
        mousemove: (event, view) =>
          point({ offset: (this.isOfRun() && view.posAtCoords(event)) || undefined }),
        mouseleave: () => point(),
      }),
      runMarks(),
      diagnosisIn("program"),
      assistanceOnDemand(),
    ];
    ({ view: this.view, close: this.close } = openEditor("program", parent, extensions));
    this.unsubscribers = [
      useWorkspace.subscribe(({ workspace }, { workspace: before }) => {
        if (workspace !== before) this.checkAfter(workspace.dialect === before.dialect ? CHECK_DELAY_MS : 0);
      }),
      useRun.subscribe((run, before) => {
        if (run.snapshot !== before.snapshot) this.showRun(true);
        if (
          run.progress?.diagnostics.length !== before.progress?.diagnostics.length ||
          run.source !== before.source
        )
          this.showProblems();
      }),
      usePointed.subscribe(({ range }, before) => range !== before.range && this.showRun(false)),
    ];
    this.checkAfter(0);
    this.showRun(true);
  }

  destroy(): void {
    clearTimeout(this.checkTimer);
    for (const unsubscribe of this.unsubscribers) unsubscribe();
    this.close();
  }

  /** Does nothing if the text has changed since the problem was found. */
  mend({ fix, doc }: Problem): void {
    if (!fix || doc !== this.view.state.doc) return;
    this.view.dispatch({
      changes: fix.edits,
      scrollIntoView: true,
      selection: { anchor: fix.edits[0].from },
    });
    this.view.focus();
    this.checkAfter(0);
  }

  select({ from, to }: Problem): void {
    const { length } = this.view.state.doc;
    this.view.dispatch({
      selection: { anchor: Math.min(from, length), head: Math.min(to, length) },
      scrollIntoView: true,
    });
    this.view.focus();
  }

  private isOfRun(): boolean {
    const [{ source }, { workspace }] = [useRun.getState(), useWorkspace.getState()];
    return (
      source?.program === workspace.program &&
      source.dialect === workspace.dialect &&
      source.files === workspace.files
    );
  }

  private showRun(shouldScroll: boolean): void {
    const { snapshot } = useRun.getState();
    const { range: pointed, isRevealed } = usePointed.getState();
    const marks = snapshot && this.isOfRun() ? { ...snapshot.marks, pointed } : null;
    const current = shouldScroll && !this.view.hasFocus ? (marks?.clause ?? marks?.subgoal) : undefined;
    const at = (isRevealed && !shouldScroll ? marks?.pointed : current)?.from;
    const scroll =
      at !== undefined && at <= this.view.state.doc.length
        ? [EditorView.scrollIntoView(at, { yMargin: 40 })]
        : [];
    annotate(this.view, { effects: [setRunMarks.of(marks ?? { waiting: [] }), ...scroll] });
  }

  private checkAfter(delay: number): void {
    clearTimeout(this.checkTimer);
    this.outline = null;
    this.checkTimer = setTimeout(() => void this.check(), delay);
  }

  private async check(): Promise<void> {
    const { doc } = this.view.state;
    try {
      const outline = await ask((engine) => engine.outline(optionsOf(useWorkspace.getState().workspace)));
      if (!outline || doc !== this.view.state.doc) return;
      this.outline = outline;
      annotate(this.view, { effects: setClauses.of(outline.clauses) });
      if (JSON.stringify(outline.lexicon) !== JSON.stringify(useLexicon.getState()))
        useLexicon.setState(outline.lexicon, true);
      this.onOutline(outline);
      this.showProblems();
    } catch (error) {
      // The run reports a lost engine, and the next edit checks again.
      if (!(error instanceof EngineLost)) throw error;
    }
  }

  /** A run knows more than the outline, since it has run every directive. */
  private showProblems(): void {
    const { state } = this.view;
    const loading =
      (this.isOfRun() ? useRun.getState().progress?.diagnostics : null) ?? this.outline?.diagnostics;
    if (!loading) return;
    const diagnostics = [...loading, ...(this.outline?.advice ?? [])].filter(
      ({ to }) => to <= state.doc.length,
    );
    annotate(this.view, setDiagnostics(state, diagnostics));
    this.onProblems(
      diagnostics.map((diagnostic) => ({
        ...diagnostic,
        doc: state.doc,
        line: state.doc.lineAt(diagnostic.from).number,
      })),
    );
  }
}
