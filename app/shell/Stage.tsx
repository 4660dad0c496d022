// The parts that both layouts arrange. The picture and the controls below it depend on what the user is doing.

import { lazyComponent } from "../ui/chunks/lazy-component.tsx";
import { StepBar } from "./controls/StepBar.tsx";
import { ModelPane } from "../panes/model/ModelPane.tsx";
import { Part } from "../ui/Part.tsx";
import { useDisplay } from "../state/display.ts";
import { Views } from "../views/Views.tsx";

const PracticeTree = lazyComponent(() => import("../teaching/practice/PracticeTree.tsx"));
const PracticePane = lazyComponent(() => import("../teaching/practice/PracticePane.tsx"));
const ComparisonPane = lazyComponent(() => import("../teaching/comparison/ComparisonPane.tsx"));
const TaskPane = lazyComponent(() => import("../teaching/exercise/TaskPane.tsx"));

const PICTURES = { run: Views, practice: PracticeTree, drills: PracticePane, comparison: ComparisonPane };
const CONTROLS = { run: StepBar, practice: PracticePane, drills: null, comparison: null };

export function Picture() {
  const mode = useDisplay((display) => display.mode);
  const Shown = PICTURES[mode];
  return (
    <Part key={mode}>
      <Shown />
    </Part>
  );
}

export function Controls() {
  const mode = useDisplay((display) => display.mode);
  const Shown = CONTROLS[mode];
  return <Part key={mode}>{Shown && <Shown />}</Part>;
}

export function Task() {
  return (
    <Part>
      <TaskPane />
    </Part>
  );
}

export function Model() {
  return (
    <Part>
      <ModelPane />
    </Part>
  );
}
