import { useRun } from "../../state/run/store.ts";
import { Terms } from "../Text.tsx";

/** Shown only for a run in which a goal waits for a variable, or a variable has an attribute, at some step. */
export function Waiting() {
  const waiting = useRun((run) => run.snapshot?.waiting);
  if (!waiting) return null;
  return (
    <section className="waiting-goals" aria-label="Waiting">
      <h2 className="pane-title">Waiting</h2>
      {waiting.length === 0 && <p className="faint">Nothing waits now.</p>}
      <dl>
        {waiting.map(({ variable, goals }, i) => (
          <div key={i}>
            <dt>
              <span className="faint">on</span> <Terms terms={[variable]} />
            </dt>
            <dd>
              <Terms terms={goals} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
