import type { StepName } from "../../../engine/protocol.ts";
import { useRun } from "../../state/run/store.ts";
import { Explained } from "../../ui/Explained.tsx";
import { STEP_HELP } from "../glossary.ts";
import { STEP_TITLES } from "./chart.ts";

/** The flowchart, folded. */
export function StepStrip() {
  const current = useRun((run) => run.snapshot?.name);
  const previous = useRun((run) => run.snapshot?.previous);
  return (
    <ol className="step-strip" aria-label="Steps S1 to S7">
      {(Object.keys(STEP_TITLES) as StepName[]).map((name) => (
        <Explained key={name} explanation={`${name} ${STEP_TITLES[name]}. ${STEP_HELP[name]}`}>
          <li aria-current={name === current && "step"} data-previous={name === previous}>
            {name}
          </li>
        </Explained>
      ))}
    </ol>
  );
}
