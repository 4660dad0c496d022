import type { StepName } from "../../../engine/protocol.ts";
import { useRun } from "../../state/run/store.ts";
import { Explained } from "../../ui/Explained.tsx";
import { STEP_HELP } from "../glossary.ts";
import { ARROWS, BOXES, CHART, STEP_TITLES } from "./chart.ts";

export function Flowchart() {
  const current = useRun((run) => run.snapshot?.name);
  const previous = useRun((run) => run.snapshot?.previous);
  return <Chart current={current} previous={previous} />;
}

export function Chart({ current, previous }: { current?: StepName | null; previous?: StepName | null }) {
  const label = `Flowchart of S1 to S7${current ? `, now at ${current}` : ""}${previous ? `, coming from ${previous}` : ""}`;
  return (
    <svg className="flowchart" viewBox={`0 0 ${CHART.width} ${CHART.height}`} role="img" aria-label={label}>
      <defs>
        {["plain", "taken"].map((kind) => (
          <marker
            key={kind}
            id={`arrow-${kind}`}
            className={kind}
            markerUnits="userSpaceOnUse"
            markerWidth={8}
            markerHeight={8}
            refX={6}
            refY={4}
            orient="auto"
          >
            <path d={kind === "taken" ? "M0 0 8 4 0 8z" : "M1 1.2 7.5 4 1 6.8z"} />
          </marker>
        ))}
      </defs>
      {ARROWS.map(([from, to, path]) => {
        const kind = from === previous && to === current ? "taken" : "plain";
        return (
          <path key={from + to} className={`arrow ${kind}`} d={path} markerEnd={`url(#arrow-${kind})`} />
        );
      })}
      {Object.entries(BOXES).map(([name, [x, y, width]]) => (
        <Explained key={name} explanation={STEP_HELP[name as StepName]}>
          <g className={name === current ? "box current" : "box"} transform={`translate(${x} ${y})`}>
            <rect
              x={-width / 2}
              y={-CHART.boxHeight / 2}
              width={width}
              height={CHART.boxHeight}
              rx={name === "S7" ? 14 : 6}
            />
            <text dy="0.35em">
              {name} {STEP_TITLES[name as StepName]}
            </text>
          </g>
        </Explained>
      ))}
    </svg>
  );
}
