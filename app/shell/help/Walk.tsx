import { useCallback, useState, type KeyboardEvent } from "react";
import { Stack } from "../../panes/model/ChoicePoints.tsx";
import { Chart } from "../../panes/model/Flowchart.tsx";
import { Terms } from "../../panes/Text.tsx";
import { useProjection } from "../../state/run/use-projection.ts";
import { ToolSlot } from "../../views/ToolSlot.tsx";
import { TreeCanvas } from "../../views/tree/TreeCanvas.tsx";
import { Sentence } from "../controls/CurrentStep.tsx";
import { COMMENTARY, WALK } from "./walk.ts";

const NAME = { kind: "walk" } as const;
const LAST = COMMENTARY.length - 1;

export function Walk() {
  const [step, setStep] = useState(0);
  const snapshot = useProjection(useCallback((engine) => engine.walkAt(WALK, step), [step]));
  const move = (by: number) => setStep((now) => Math.max(0, Math.min(LAST, now + by)));
  const handleKey = ({ key, defaultPrevented }: KeyboardEvent) =>
    !defaultPrevented && move({ ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0);
  if (!snapshot) return null;
  const { number, name, previous, marks, goal } = snapshot;
  const { from = 0, to = 0 } = marks.clause ?? marks.subgoal ?? {};
  return (
    <div className="walk" onKeyDown={handleKey}>
      <div className="walk-program">
        <h3 className="pane-title">Program</h3>
        <pre>
          {WALK.program.slice(0, from)}
          {to > from && <mark>{WALK.program.slice(from, to)}</mark>}
          {WALK.program.slice(to)}
          {`\n\n?- ${WALK.query}.`}
        </pre>
        <Chart current={name} previous={previous} />
      </div>
      <div className="walk-tree">
        <ToolSlot value={null}>
          <TreeCanvas
            name={NAME}
            cursor={number}
            revealed={number}
            onChoose={(mark) => setStep(mark.step ?? step)}
            onPoint={() => undefined}
          />
        </ToolSlot>
      </div>
      <div className="walk-state">
        <div>
          <h3 className="pane-title">Goal</h3>
          <Terms terms={goal} explains />
        </div>
        <Stack snapshot={snapshot} isLinked={false} />
      </div>
      <div className="walk-words" aria-live="polite">
        <p>{COMMENTARY[number][1]}</p>
        <p className="walk-sentence">
          <Sentence snapshot={snapshot} />
        </p>
      </div>
      <div className="row walk-buttons">
        <button className="button" aria-disabled={step === 0} onClick={() => move(-1)}>
          Previous
        </button>
        <button className="button primary" aria-disabled={step === LAST} onClick={() => move(1)}>
          Next
        </button>
        <span className="faint">
          {number} of {LAST}
        </span>
      </div>
    </div>
  );
}
