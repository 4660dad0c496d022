import { ChevronDown, ChevronUp } from "lucide-react";
import { useDisplay } from "../../state/display.ts";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { IconButton } from "../../ui/IconButton.tsx";
import { useSize } from "../../ui/use-size.ts";
import { showMoreDetail } from "../../state/run/actions.ts";
import { useIsOutOfDate, useRun } from "../../state/run/store.ts";
import { Jargon } from "../../ui/Explained.tsx";
import { Domains, useHasDomains } from "../domains/entry.ts";
import { GLOSSARY } from "../glossary.ts";
import { Tables, useHasTables } from "../tables/entry.ts";
import { Terms } from "../Text.tsx";
import { ChoicePoints } from "./ChoicePoints.tsx";
import { Database } from "./Database.tsx";
import { Flowchart } from "./Flowchart.tsx";
import { StepStrip } from "./StepStrip.tsx";
import { Waiting } from "./Waiting.tsx";
import "./model.css";

/** In less, the chart would be too small to read, or would push ChPSt out of sight. */
const ROOM_FOR_CHART = { width: 240, height: 530 };

export function ModelPane() {
  const isOutOfDate = useIsOutOfDate();
  const [{ width, height }, measured] = useSize();
  const wish = useDisplay((display) => display.flowchart);
  const hasDomains = useHasDomains();
  const hasTables = useHasTables();
  const isCramped = hasDomains || hasTables || width < ROOM_FOR_CHART.width || height < ROOM_FOR_CHART.height;
  const isFolded = wish ? wish === "folded" : isCramped;
  return (
    <div className="model-pane" data-out-of-date={isOutOfDate} ref={measured}>
      <section aria-label="Model">
        <div className="model-head">
          <h2 className="pane-title">Model</h2>
          <IconButton
            name={isFolded ? "Unfold the flowchart" : "Fold the flowchart"}
            onClick={() => useDisplay.setState({ flowchart: isFolded ? "unfolded" : "folded" })}
          >
            {isFolded ? <ChevronDown /> : <ChevronUp />}
          </IconButton>
        </div>
        {isFolded ? <StepStrip /> : <Flowchart />}
      </section>
      <ErrorBoundary>
        {hasDomains && <Domains />}
        {hasTables && <Tables />}
      </ErrorBoundary>
      <GoalSection />
      <Waiting />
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
      <h2 className="pane-title">
        <Jargon explanation={GLOSSARY.Goal}>Goal</Jargon>
      </h2>
      <section aria-label="Goal" tabIndex={0}>
        {goal?.length ? (
          <Terms terms={goal} explains />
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
