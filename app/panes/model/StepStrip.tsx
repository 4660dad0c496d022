import type { StepName } from "../../../engine/protocol.ts";
import { useRun } from "../../state/run/store.ts";
import { STEP_TITLES } from "./chart.ts";

/** The flowchart, folded. */
export function StepStrip() {
  const current = useRun((run) => run.snapshot?.name);
  const previous = useRun((run) => run.snapshot?.previous);
  return (
    <ol className="step-strip" aria-label="Steps S1 to S7">
      {(Object.keys(STEP_TITLES) as StepName[]).map((name) => (
        <li
          key={name}
          title={`${name} ${STEP_TITLES[name]}`}
          aria-current={name === current && "step"}
          data-previous={name === previous}
        >
          {name}
        </li>
      ))}
    </ol>
  );
}
