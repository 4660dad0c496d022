import type { EditorView } from "@codemirror/view";
import { History } from "lucide-react";
import { useEffect, useRef } from "react";
import { run, stop } from "../run/actions.ts";
import { useRun } from "../run/store.ts";
import { Menu, MenuItem } from "../ui/Menu.tsx";
import { usePreferences } from "../workspace/preferences.ts";
import { useWorkspace } from "../workspace/store.ts";
import { Answers } from "./Answers.tsx";
import { Output } from "./Output.tsx";
import { createQueryEditor, replaceText } from "./query-editor.ts";
import "./query.css";
import { Findings } from "../diagnosis/Findings.tsx";
import { useDiagnosis } from "../diagnosis/store.ts";

export function QueryPane() {
  const opening = useWorkspace((state) => state.opening);
  const queries = usePreferences((preferences) => preferences.queries);
  const isRunning = useRun((state) => state.isRunning);
  const isAsking = useDiagnosis((state) => state.isAsking);
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);

  useEffect(() => {
    const editor = createQueryEditor(host.current as HTMLElement);
    view.current = editor.view;
    return editor.destroy;
  }, [opening]);

  const historyButton = (
    <button
      className="button quiet small"
      aria-label="Earlier queries"
      title="Earlier queries (↑)"
      disabled={queries.length === 0}
    >
      <History />
    </button>
  );
  return (
    <div className="query-pane">
      <div className="query-head">
        <h2 className="pane-title">Query</h2>
        <Menu trigger={historyButton} align="end">
          {queries.map((query) => (
            <MenuItem key={query} onSelect={() => view.current && replaceText(view.current, query)}>
              <code>{query}</code>
            </MenuItem>
          ))}
        </Menu>
        <button
          className="button small"
          title="Stop the search (Esc)"
          disabled={!isRunning && !isAsking}
          onClick={stop}
        >
          Stop
        </button>
      </div>
      <div className="query-row">
        <div className="query-box">
          <code className="faint">?-</code>
          <div ref={host} />
        </div>
        <button className="button primary" title="Find the first answers (Enter)" onClick={run}>
          Run
        </button>
      </div>
      <div className="results">
        <Answers />
        <Findings />
        <Output />
      </div>
    </div>
  );
}
