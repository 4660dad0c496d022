import { Check, Minus, X } from "lucide-react";
import { useEffect, useState } from "react";
import { useErrorBoundary } from "react-error-boundary";
import type { TestReport, TestResult } from "../../../engine/protocol.ts";
import { showPicture } from "../../state/display.ts";
import { openAtStep } from "../../state/run/actions.ts";
import { optionsOf } from "../../state/workspace/files.ts";
import { edit, useWorkspace } from "../../state/workspace/store.ts";
import { ask, EngineLost } from "../../worker/client.ts";
import { Words } from "../Text.tsx";
import "./tests.css";

const DELAY_MS = 700;
const ICONS = { failed: X, skipped: Minus, passed: Check };
const ORDER = Object.keys(ICONS) as TestResult["outcome"][];

/** The tests run again whenever the program has rested for a moment. */
function useReport(): { report: TestReport | null; isOutOfDate: boolean } {
  const program = useWorkspace(({ workspace }) => workspace.program);
  const dialect = useWorkspace(({ workspace }) => workspace.dialect);
  const files = useWorkspace(({ workspace }) => workspace.files);
  const [done, setDone] = useState<{ report: TestReport; program: string } | null>(null);
  const { showBoundary } = useErrorBoundary();
  const isFirst = done === null;
  useEffect(() => {
    const start = () =>
      ask((engine) => engine.tests(optionsOf(useWorkspace.getState().workspace))).then(
        (report) => report && setDone({ report, program }),
        (error) => error instanceof EngineLost || showBoundary(error),
      );
    const timer = setTimeout(start, isFirst ? 0 : DELAY_MS);
    return () => clearTimeout(timer);
    // Only the first report is wanted at once, and its coming is no reason for another.
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [program, dialect, files, showBoundary]);
  return { report: done?.report ?? null, isOutOfDate: done?.program !== program };
}

function stepThrough({ query }: TestResult): void {
  edit({ query });
  openAtStep(0);
  showPicture();
}

export default function Tests() {
  const { report, isOutOfDate } = useReport();
  const results = report?.results ?? [];
  const groups = ORDER.map((outcome) => results.filter((each) => each.outcome === outcome));
  const summary = groups.flatMap((group, i) => (group.length > 0 ? `${group.length} ${ORDER[i]}` : []));
  const hasUnits = new Set(results.map(({ unit }) => unit)).size > 1;
  return (
    <section className="tests" aria-label="Tests" aria-busy={isOutOfDate}>
      <div className="tests-head">
        <h2 className="pane-title">Tests</h2>
        <p role="status">{isOutOfDate ? "Running…" : summary.join(", ") || "None yet"}</p>
      </div>
      {report?.trouble && <p className="tests-trouble">{report.trouble}</p>}
      <ul>
        {groups.flat().map((result, i) => {
          const { unit, name, outcome, expected, actual, remark } = result;
          const Icon = ICONS[outcome];
          return (
            <li key={i} className={outcome}>
              <Icon aria-label={outcome} role="img" />
              <div>
                <button className="link" title="Step through this test" onClick={() => stepThrough(result)}>
                  {hasUnits && `${unit}: `}
                  {name}
                </button>{" "}
                {remark && (
                  <small className="faint">
                    <Words prose={remark} />
                  </small>
                )}
                {expected && actual && (
                  <dl>
                    <dt>Expected</dt>
                    <dd>
                      <Words prose={expected} />
                    </dd>
                    <dt>Got</dt>
                    <dd>
                      <Words prose={actual} />
                    </dd>
                  </dl>
                )}
              </div>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
