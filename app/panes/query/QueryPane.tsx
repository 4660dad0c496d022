import { ChevronDown, History } from "lucide-react";
import { useEffect, useMemo, useRef } from "react";
import { Findings } from "../hints/Findings.tsx";
import { useDiagnosis } from "../../state/run/diagnosis.ts";
import { promptOf, queriesIn } from "./queries.ts";
import { run, stop } from "../../state/run/actions.ts";
import { useRun } from "../../state/run/store.ts";
import { useNeededFiles } from "../../state/run/use-files.ts";
import { lazyComponent } from "../../ui/chunks/lazy-component.tsx";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { Menu, MenuItem } from "../../ui/Menu.tsx";
import { useDisplay } from "../../state/display.ts";
import { usePreferences } from "../../state/workspace/preferences.ts";
import { edit, useWorkspace } from "../../state/workspace/store.ts";
import { Answers } from "./Answers.tsx";
import { CarriedOver } from "./KeptQueries.tsx";
import { Output } from "./Output.tsx";
import { createQueryEditor } from "./query-editor.ts";
import "./query.css";

const Tests = lazyComponent(() => import("./Tests.tsx"));
const HAS_TESTS = /^\s*:-\s*(begin_tests|load_test_files)\(/m;

export function QueryPane() {
  const opening = useWorkspace((state) => state.opening);
  const queries = usePreferences((preferences) => preferences.queries);
  const isRunning = useRun((state) => state.isRunning);
  const isAsking = useDiagnosis((state) => state.isAsking);
  const isFutureHidden = useDisplay((display) => display.isFutureHidden);
  const program = useWorkspace(({ workspace }) => workspace.program);
  const dialect = useWorkspace(({ workspace }) => workspace.dialect);
  const offered = useMemo(() => queriesIn(program, dialect), [program, dialect]);
  const files = useNeededFiles();
  const hasTests = [program, ...Object.values(files ?? {})].some((text) => HAS_TESTS.test(text));
  const host = useRef<HTMLDivElement>(null);

  useEffect(() => createQueryEditor(host.current as HTMLElement), [opening]);

  const itemsFor = (texts: string[]) =>
    texts.map((query, i) => (
      <MenuItem key={i} onSelect={() => edit({ query })}>
        <code>{query}</code>
      </MenuItem>
    ));
  const offerButton = (
    <button className="button quiet small" title="The queries that the program suggests">
      Try <ChevronDown />
    </button>
  );
  const historyButton = (
    <button
      className="button quiet small icon"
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
        {offered.length > 0 && (
          <Menu trigger={offerButton} align="end">
            {itemsFor(offered)}
          </Menu>
        )}
        <Menu trigger={historyButton} align="end">
          {itemsFor(queries)}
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
      <CarriedOver />
      <div className="query-row">
        <div className="query-box">
          <code className="faint">{promptOf(dialect)}</code>
          <div ref={host} />
        </div>
        <button
          className="button primary"
          title="Find the first answers (Enter)"
          disabled={isFutureHidden}
          onClick={run}
        >
          Run
        </button>
      </div>
      <div className="results">
        <div className="of-query">
          <Answers />
          <Findings />
          <Output />
        </div>
        {hasTests && !isFutureHidden && (
          <ErrorBoundary>
            <Tests key={opening} />
          </ErrorBoundary>
        )}
      </div>
    </div>
  );
}
