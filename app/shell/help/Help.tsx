import { Tabs } from "radix-ui";
import type { StepName } from "../../../engine/protocol.ts";
import { GLOSSARY, STEP_HELP } from "../../panes/glossary.ts";
import { STEP_TITLES } from "../../panes/model/chart.ts";
import { Keys } from "../KeysDialog.tsx";
import { Legend } from "./Legend.tsx";
import { Walk } from "./Walk.tsx";
import "./help.css";

const STEPS = (Object.keys(STEP_HELP) as StepName[]).map((name) => [
  `${name} ${STEP_TITLES[name]}`,
  STEP_HELP[name],
]);

export default function Help() {
  return (
    <Tabs.Root className="help" defaultValue="walk">
      <Tabs.List className="view-tabs" aria-label="Topics">
        <Tabs.Trigger value="walk">A first run</Tabs.Trigger>
        <Tabs.Trigger value="legend">Legend</Tabs.Trigger>
        <Tabs.Trigger value="words">Words</Tabs.Trigger>
        <Tabs.Trigger value="keys">Keys</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="walk" tabIndex={-1}>
        <Walk />
      </Tabs.Content>
      <Tabs.Content value="legend">
        <Legend />
      </Tabs.Content>
      <Tabs.Content value="words">
        <dl className="definitions">
          {[...Object.entries(GLOSSARY), ...STEPS].map(([term, meaning]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
        <p className="faint">
          The steps, Goal and ChPSt are from Péter Szeredi’s lectures. For a built-in predicate, ask{" "}
          <code>help(append)</code> in the query box.
        </p>
      </Tabs.Content>
      <Tabs.Content value="keys">
        <Keys />
      </Tabs.Content>
    </Tabs.Root>
  );
}
