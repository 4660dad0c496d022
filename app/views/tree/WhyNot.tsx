import { useCallback } from "react";
import type { ClauseVerdict } from "../../../engine/protocol.ts";
import { stepIntoLibrary } from "../../state/run/actions.ts";
import { usePlace } from "../../state/run/use-place.ts";
import { useProjection, useShownStep } from "../../state/run/use-projection.ts";
import { formatCount, Terms, Words } from "../../panes/Text.tsx";
import "./why-not.css";

const SIGNS = { unifies: "✓", clashes: "✕", skipped: "↷" };

export function WhyNot() {
  const step = useShownStep();
  const view = useProjection(useCallback((engine) => engine.whyNot(step), [step]));
  const stepInLibrary = view?.stepInLibrary ?? null;
  return (
    <section className="why-not" aria-label="Why not this clause?" tabIndex={0}>
      {view && (
        <p>
          {view.clauses ? (
            <>
              Clauses for <Terms terms={[view.subgoal]} />
              {view.clauses.length === 0 && ": none."}
            </>
          ) : (
            <Words prose={view.remark} explains />
          )}{" "}
          {stepInLibrary !== null && (
            <button className="button small" onClick={() => stepIntoLibrary(stepInLibrary)}>
              Step into library
            </button>
          )}
        </p>
      )}
      <table>
        <tbody>
          {view?.clauses?.map((clause) => (
            <Verdict key={clause.number} clause={clause} />
          ))}
        </tbody>
      </table>
      {Boolean(view?.hidden) && <p className="faint">and {formatCount(view?.hidden ?? 0)} more</p>}
    </section>
  );
}

function Verdict({ clause }: { clause: ClauseVerdict }) {
  return (
    <tr className={clause.verdict} {...usePlace(clause)}>
      <th scope="row">
        <code className="faint">#{clause.number}</code>
      </th>
      <td>
        <Terms terms={[clause.head]} />
      </td>
      <td>
        <strong aria-hidden>{SIGNS[clause.verdict]}</strong> <Words prose={clause.reason} />
      </td>
    </tr>
  );
}
