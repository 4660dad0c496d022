import { showMoreDetail } from "../../state/run/actions.ts";
import { useIsOutOfDate, useRun } from "../../state/run/store.ts";
import { Terms } from "../Text.tsx";
import { ChoicePoints } from "./ChoicePoints.tsx";
import { Database } from "./Database.tsx";
import { Flowchart } from "./Flowchart.tsx";
import "./model.css";

export function ModelPane() {
  const isOutOfDate = useIsOutOfDate();
  return (
    <div className="model-pane" data-out-of-date={isOutOfDate}>
      <section aria-label="Model">
        <h2 className="pane-title">Model</h2>
        <Flowchart />
      </section>
      <GoalSection />
      <Database />
      <ChoicePoints />
    </div>
  );
}

export function GoalSection() {
  const goal = useRun((run) => run.snapshot?.goal);
  const isCutShort = goal?.some((subgoal) => subgoal.some(({ text }) => text.includes("…")));
  return (
    <div className="goal-section">
      <h2 className="pane-title">Goal</h2>
      <section aria-label="Goal" tabIndex={0}>
        {goal?.length ? (
          <Terms terms={goal} />
        ) : (
          <p className="faint">{goal ? "None: the search is over." : "None yet."}</p>
        )}
      </section>
      {isCutShort && (
        <button className="button quiet small" onClick={showMoreDetail}>
          Show more
        </button>
      )}
    </div>
  );
}
