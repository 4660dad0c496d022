import { EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { useEffect, useRef } from "react";
import type { Range, Snapshot } from "../../../engine/protocol.ts";
import { keyIn } from "../../../engine/pure.ts";
import { useShownFile } from "../../state/run/shown-file.ts";
import { useRun } from "../../state/run/store.ts";
import { requestEditing } from "../../state/workspace/editing.ts";
import { isEmbedded } from "../../state/workspace/browser-storage.ts";
import { hangingLines } from "./hanging-lines.ts";
import { highlighting } from "./highlighting.ts";
import { runMarks, setRunMarks, type RunMarks } from "./run-marks.ts";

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

/** Another file of the run. It is edited as the program that it is. */
export default function FileViewer({ name, text }: { name: string; text: string }) {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const snapshot = useRun((run) => run.snapshot);
  const line = useShownFile((shown) => shown.line);

  useEffect(() => {
    const extensions = [
      EditorState.readOnly.of(true),
      EditorView.editable.of(false),
      EditorView.contentAttributes.of({ "aria-label": name, "aria-readonly": "true", tabindex: "0" }),
      EditorView.lineWrapping,
      lineNumbers(),
      /\.(txt|csv|dat|in)$/.test(name) ? [] : [highlighting(), hangingLines(), runMarks()],
    ];
    const made = (view.current = new EditorView({
      parent: host.current as HTMLElement,
      doc: text,
      extensions,
    }));
    return () => made.destroy();
  }, [name, text]);

  useEffect(() => {
    const { doc } = (view.current as EditorView).state;
    const wanted = line !== undefined && line <= doc.lines ? doc.line(line) : undefined;
    const marks = { ...(snapshot ? marksIn(snapshot, name, doc.length) : { waiting: [] }), pointed: wanted };
    const at = (wanted ?? marks.clause ?? marks.subgoal)?.from;
    const scroll = at === undefined ? [] : [EditorView.scrollIntoView(at, { yMargin: 40 })];
    view.current?.dispatch({ effects: [setRunMarks.of(marks), ...scroll] });
  }, [name, text, snapshot, line]);

  return (
    <>
      <div className="program-editor" ref={host} />
      {!isEmbedded && (
        <p className="file-note faint">
          This is another file.{" "}
          <button className="link" onClick={() => requestEditing(name, text)}>
            Open it to edit
          </button>
        </p>
      )}
    </>
  );
}
