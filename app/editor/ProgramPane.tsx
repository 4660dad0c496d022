import { CircleX, TriangleAlert } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { useWorkspace } from "../workspace/store.ts";
import { ProgramEditor, type Problem } from "./program-editor.ts";

const PROBLEMS_LISTED = 50;

export function ProgramPane() {
  const opening = useWorkspace((state) => state.opening);
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<ProgramEditor>(null);
  const [problems, setProblems] = useState<Problem[]>([]);

  useEffect(() => {
    const made = (editor.current = new ProgramEditor(host.current as HTMLElement, setProblems));
    return () => made.destroy();
  }, [opening]);

  return (
    <div className="program-pane">
      <h2 className="pane-title">Program</h2>
      <div className="program-editor" ref={host} />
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
                <button onClick={() => editor.current?.select(problem)}>Line {problem.line}</button>{" "}
                {problem.message}
              </p>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
