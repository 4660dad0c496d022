import { CircleX, TriangleAlert } from "lucide-react";
import { useCallback, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Outline } from "../../../engine/protocol.ts";
import { keyIn } from "../../../engine/pure.ts";
import { showFile, useShownFile } from "../../state/run/shown-file.ts";
import { useNeededFiles } from "../../state/run/use-files.ts";
import { asFileName } from "../../state/workspace/files.ts";
import { lazyComponent } from "../../ui/chunks/lazy-component.tsx";
import { useProjection } from "../../state/run/use-projection.ts";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { useWorkspace } from "../../state/workspace/store.ts";
import { SwitchDialect } from "../hints/SwitchDialect.tsx";
import { ProgramEditor, type Problem } from "./program-editor.ts";

const PROBLEMS_LISTED = 50;

const FileViewer = lazyComponent(() => import("./FileViewer.tsx"));

/** Every test of a suite calls what is still to be written, and the list need say so only once. */
function listed(problems: readonly Problem[]): Problem[] {
  const said = new Set<string>();
  return problems
    .filter(
      ({ code, message }) => code !== "undefined-predicate" || (!said.has(message) && said.add(message)),
    )
    .slice(0, PROBLEMS_LISTED);
}

export function ProgramPane() {
  const opening = useWorkspace((state) => state.opening);
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<ProgramEditor>(null);
  const [problems, setProblems] = useState<Problem[]>([]);
  const [outline, setOutline] = useState<Outline>();
  const [isTranslated, setTranslated] = useState(false);
  const isExercise = useWorkspace(({ workspace }) => workspace.exercise !== null);
  const ownName = useWorkspace(({ workspace }) => workspace.name);
  const files = useNeededFiles();
  const shown = useShownFile(({ name }) => (files && name !== null && keyIn(files, name)) || null);
  const reveal = (problem: Problem) => {
    flushSync(() => showFile(problem.elsewhere?.file ?? null, problem.elsewhere?.line));
    if (!problem.elsewhere) editor.current?.select(problem);
  };

  useEffect(() => {
    const made = (editor.current = new ProgramEditor(host.current as HTMLElement, setProblems, setOutline));
    return () => made.destroy();
  }, [opening]);

  return (
    <div className="program-pane">
      <div className="program-head">
        <h2 className="pane-title">Program</h2>
        {files && (
          <div className="file-tabs" role="group" aria-label="Files">
            {[null, ...Object.keys(files).sort()].map((name) => (
              <button
                key={name ?? ""}
                className="button quiet small"
                aria-pressed={name === shown}
                onClick={() => showFile(name)}
              >
                {name ?? (ownName ? asFileName(ownName) : "Main")}
              </button>
            ))}
          </div>
        )}
        {outline?.hasTranslation && (
          <button
            className="button quiet small"
            aria-pressed={isTranslated}
            onClick={() => setTranslated(!isTranslated)}
          >
            As Prolog
          </button>
        )}
      </div>
      <div className="program-editor" ref={host} hidden={shown !== null} />
      {files && shown !== null && (
        <div className="other-file">
          <ErrorBoundary>
            <FileViewer key={`${opening} ${shown}`} name={shown} text={files[shown]} outline={outline} />
          </ErrorBoundary>
        </div>
      )}
      {outline?.hasTranslation && isTranslated && (
        <ErrorBoundary>
          <Translation />
        </ErrorBoundary>
      )}
      {outline?.suggestion && !isExercise && <SwitchDialect offer={outline.suggestion} />}
      {problems.length > 0 && (
        <ul className="problems" aria-label="Problems">
          {listed(problems).map((problem, i) => (
            <li key={i} className={problem.severity}>
              {problem.severity === "error" ? (
                <CircleX aria-label="Error" />
              ) : (
                <TriangleAlert aria-label="Warning" />
              )}
              <p>
                <button className="link" onClick={() => reveal(problem)}>
                  {problem.elsewhere
                    ? `${problem.elsewhere.file}, line ${problem.elsewhere.line}`
                    : `Line ${problem.line}`}
                </button>{" "}
                {problem.message}{" "}
                {problem.fix && (
                  <button className="button small" onClick={() => editor.current?.mend(problem)}>
                    {problem.fix.label}
                  </button>
                )}
              </p>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function Translation() {
  const { program, dialect } = useWorkspace((state) => state.workspace);
  const text = useProjection(
    useCallback((engine) => engine.translation(program, dialect), [program, dialect]),
  );
  return (
    <pre className="translation" role="region" aria-label="As Prolog" tabIndex={0}>
      {text}
    </pre>
  );
}
