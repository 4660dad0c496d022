import { EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { useEffect, useRef } from "react";
import type { Outline, Range, Snapshot } from "../../../engine/protocol.ts";
import { keyIn } from "../../../engine/pure.ts";
import { useShownFile } from "../../state/run/shown-file.ts";
import { useRun } from "../../state/run/store.ts";
import { requestEditing } from "../../state/workspace/editing.ts";
import { isEmbedded } from "../../state/workspace/browser-storage.ts";
import { editFile } from "../../state/workspace/edit-file.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { annotate, clauseIndentation, plainText, prologText } from "./basics.ts";
import { clauseNumbers, setClauses } from "./clause-numbers.ts";
import { hangingLines } from "./hanging-lines.ts";
import { runMarks, setRunMarks, type RunMarks } from "./run-marks.ts";

const DATA = /\.(txt|csv|dat|in)$/;

/** The marks that lie in the file, counted from its start. */
function marksIn({ marks, file }: Snapshot, name: string, length: number): RunMarks {
  if (!file || !keyIn({ [name]: "" }, file.name)) return { waiting: [] };
  const moved = (range?: Range) =>
    range && range.from >= file.from && range.to <= file.from + length
      ? [{ from: range.from - file.from, to: range.to - file.from }]
      : [];
  return {
    clause: moved(marks.clause).at(0),
    subgoal: moved(marks.subgoal).at(0),
    waiting: marks.waiting.flatMap(moved),
    lost: marks.lost?.flatMap(moved),
    values: marks.values?.flatMap((value) =>
      value.at < file.from ? [] : { ...value, at: value.at - file.from },
    ),
  };
}

interface Props {
  readonly name: string;
  readonly text: string;
  readonly outline: Outline | undefined;
}

/** Another file of the run. The files of an embed or an exercise are its author's, and cannot be changed. */
export default function FileViewer({ name, text, outline }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  /** The text that the editor has been given, or has last reported. */
  const known = useRef(text);
  const snapshot = useRun((run) => run.snapshot);
  const source = useRun((run) => run.source);
  const isOfRun = useWorkspace(({ workspace }) => workspace.files === source?.files);
  const isLocked = useWorkspace(({ workspace }) => isEmbedded || workspace.exercise !== null);
  const line = useShownFile((shown) => shown.line);

  useEffect(() => {
    const onChange = (changed: string) => {
      const before = known.current;
      known.current = changed;
      if (changed !== before) editFile(name, before, changed);
    };
    const extensions = [
      EditorState.readOnly.of(isLocked),
      EditorView.editable.of(!isLocked),
      lineNumbers(),
      DATA.test(name)
        ? plainText(name, "", onChange)
        : [prologText(name, "", onChange), clauseIndentation(), clauseNumbers(), hangingLines(), runMarks()],
    ];
    const parent = host.current as HTMLElement;
    const made = (view.current = new EditorView({ parent, doc: known.current, extensions }));
    return () => made.destroy();
  }, [name, isLocked]);

  // The file has been dropped again, or changed in another tab.
  useEffect(() => {
    if (text === known.current) return;
    known.current = text;
    view.current?.dispatch({ changes: { from: 0, to: view.current.state.doc.length, insert: text } });
  }, [text]);

  useEffect(() => {
    const current = view.current as EditorView;
    const { doc } = current.state;
    const wanted = line !== undefined && line <= doc.lines ? doc.line(line) : undefined;
    const ofRun = snapshot && isOfRun ? marksIn(snapshot, name, doc.length) : { waiting: [] };
    const marks = { ...ofRun, pointed: wanted };
    const at = (wanted ?? marks.clause ?? marks.subgoal)?.from;
    const scroll =
      at === undefined || current.hasFocus ? [] : [EditorView.scrollIntoView(at, { yMargin: 40 })];
    annotate(current, { effects: [setRunMarks.of(marks), ...scroll] });
  }, [name, snapshot, isOfRun, line]);

  useEffect(() => {
    const current = view.current as EditorView;
    const clauses = outline?.clausesElsewhere.filter(
      ({ file, from }) => keyIn({ [name]: "" }, file) && from <= current.state.doc.length,
    );
    annotate(current, { effects: setClauses.of(clauses ?? []) });
  }, [name, outline]);

  return (
    <>
      <div className="program-editor" ref={host} />
      <p className="file-note faint">
        This is {name}.{" "}
        {!isLocked && (
          <button className="link" onClick={() => requestEditing(name, text)}>
            Open it on its own
          </button>
        )}
      </p>
    </>
  );
}
