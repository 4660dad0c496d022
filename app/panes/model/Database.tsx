import { showMoreDetail } from "../../state/run/actions.ts";
import { useRun } from "../../state/run/store.ts";
import { formatCount, Terms } from "../Text.tsx";

/** Shown only for a run that has dynamic clauses at some step. */
export function Database() {
  const predicates = useRun((run) => run.snapshot?.database);
  if (!predicates) return null;
  return (
    <section className="database" aria-label="Database">
      <h2 className="pane-title">Database</h2>
      {predicates.length === 0 && <p className="faint">No dynamic clauses yet.</p>}
      {predicates.map(({ name, clauses, hidden }) => (
        <div key={name}>
          <code className="faint">{name}</code>
          {clauses.length === 0 && <span className="faint"> has no clauses</span>}
          <ol>
            {clauses.map(({ number, text, change }) => (
              <li key={number} className={change}>
                <code className="faint">#{number}</code>
                <Terms terms={[text]} />
                {change && <em>{change}</em>}
              </li>
            ))}
          </ol>
          {hidden > 0 && (
            <button className="button quiet small" onClick={showMoreDetail}>
              {formatCount(hidden)} more
            </button>
          )}
        </div>
      ))}
    </section>
  );
}
