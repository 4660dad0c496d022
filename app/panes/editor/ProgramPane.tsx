import { CircleX, TriangleAlert } from "lucide-react";
import { useCallback, useEffect, useRef, useState } from "react";
import type { Outline } from "../../../engine/protocol.ts";
import { useProjection } from "../../state/run/use-projection.ts";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { useWorkspace } from "../../state/workspace/store.ts";
import { SwitchDialect } from "../hints/SwitchDialect.tsx";
import { ProgramEditor, type Problem } from "./program-editor.ts";

const PROBLEMS_LISTED = 50;

export function ProgramPane() {
  const opening = useWorkspace((state) => state.opening);
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<ProgramEditor>(null);
  const [problems, setProblems] = useState<Problem[]>([]);
  const [outline, setOutline] = useState<Outline>();
  const [isTranslated, setTranslated] = useState(false);
  const isExercise = useWorkspace(({ workspace }) => workspace.exercise !== null);

  useEffect(() => {
    const made = (editor.current = new ProgramEditor(host.current as HTMLElement, setProblems, setOutline));
    return () => made.destroy();
  }, [opening]);

  return (
    <div className="program-pane">
      <div className="program-head">
        <h2 className="pane-title">Program</h2>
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
      <div className="program-editor" ref={host} />
      {outline?.hasTranslation && isTranslated && (
        <ErrorBoundary>
          <Translation />
        </ErrorBoundary>
      )}
      {outline?.suggestion && !isExercise && <SwitchDialect offer={outline.suggestion} />}
      {problems.length > 0 && (
        <ul className="problems" aria-label="Problems">
          {problems.slice(0, PROBLEMS_LISTED).map((problem, i) => (
            <li key={i} className={problem.severity}>
              {problem.severity === "error" ? (
                <CircleX aria-label="Error" />
              ) : (
                <TriangleAlert aria-label="Warning" />
              )}
              <p>
                <button className="link" onClick={() => editor.current?.select(problem)}>
                  Line {problem.line}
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
