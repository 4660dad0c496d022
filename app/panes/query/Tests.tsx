import { Check, Minus, X } from "lucide-react";
import type { TestResult } from "../../../engine/protocol.ts";
import { showPicture } from "../../state/display.ts";
import { openAtStep } from "../../state/run/actions.ts";
import { edit } from "../../state/workspace/store.ts";
import { SwitchDialect } from "../hints/SwitchDialect.tsx";
import { Words } from "../Text.tsx";
import { useTestReport } from "./use-test-report.ts";
import "./tests.css";

const ICONS = { failed: X, skipped: Minus, passed: Check };
const ORDER = Object.keys(ICONS) as TestResult["outcome"][];

function stepThrough({ query }: TestResult): void {
  edit({ query });
  openAtStep(0);
  showPicture();
}

export default function Tests() {
  const { report, offer, isOutOfDate } = useTestReport();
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
      <div className="tests-body">
        {offer && !isOutOfDate && <SwitchDialect offer={offer} />}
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
      </div>
    </section>
  );
}
