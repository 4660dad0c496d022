// The middle of the page: a picture, and the controls below it. Both depend on what the user is doing.

import { lazy, Suspense } from "react";
import { StepBar } from "../controls/StepBar.tsx";
import { useDisplay } from "../views/store.ts";
import { Views } from "../views/Views.tsx";

const PracticeTree = lazy(() => import("../practice/PracticeTree.tsx"));
const PracticePane = lazy(() => import("../practice/PracticePane.tsx"));
const ComparisonPane = lazy(() => import("../comparison/ComparisonPane.tsx"));
const TaskPane = lazy(() => import("../exercise/TaskPane.tsx"));

const PICTURES = { run: Views, practice: PracticeTree, drills: PracticePane, comparison: ComparisonPane };
const CONTROLS = { run: StepBar, practice: PracticePane, drills: null, comparison: null };

export function Picture() {
  const Shown = PICTURES[useDisplay((display) => display.mode)];
  return (
    <Suspense>
      <Shown />
    </Suspense>
  );
}

export function Controls() {
  const Shown = CONTROLS[useDisplay((display) => display.mode)];
  return <Suspense>{Shown && <Shown />}</Suspense>;
}

export function Task() {
  return (
    <Suspense>
      <TaskPane />
    </Suspense>
  );
}
