// The parts that both layouts arrange. The picture and the controls below it depend on what the user is doing.

import { lazyComponent } from "../ui/chunks/lazy-component.tsx";
import { StepBar } from "./controls/StepBar.tsx";
import { ModelPane } from "../panes/model/ModelPane.tsx";
import { ErrorBoundary } from "../ui/ErrorBoundary.tsx";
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
    <ErrorBoundary key={mode}>
      <Shown />
    </ErrorBoundary>
  );
}

export function Controls() {
  const mode = useDisplay((display) => display.mode);
  const Shown = CONTROLS[mode];
  return <ErrorBoundary key={mode}>{Shown && <Shown />}</ErrorBoundary>;
}

export function Task() {
  return (
    <ErrorBoundary>
      <TaskPane />
    </ErrorBoundary>
  );
}

export function Model() {
  return (
    <ErrorBoundary>
      <ModelPane />
    </ErrorBoundary>
  );
}
