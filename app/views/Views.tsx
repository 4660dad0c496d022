import { Tabs } from "radix-ui";
import { useEffect, type ComponentType } from "react";
import { lazyComponent } from "../ui/chunks/lazy-component.tsx";
import { redraw } from "../state/run/actions.ts";
import { useIsOutOfDate, useRun } from "../state/run/store.ts";
import { TreePane } from "./tree/TreePane.tsx";
import { ErrorBoundary } from "../ui/ErrorBoundary.tsx";
import { VIEW_LABELS } from "../state/workspace/workspace.ts";
import { useDisplay, type Display } from "../state/display.ts";
import "./views.css";

const PANES: Record<Display["view"], ComponentType> = {
  tree: TreePane,
  trace: lazyComponent(() => import("./trace/TracePane.tsx")),
  boxes: lazyComponent(() => import("./boxes/BoxesPane.tsx")),
  proof: lazyComponent(() => import("./proof/ProofPane.tsx")),
  unify: lazyComponent(() => import("./unify/UnifyPane.tsx")),
  logic: lazyComponent(() => import("./logic/LogicPane.tsx")),
  cost: lazyComponent(() => import("./cost/CostPane.tsx")),
};

export function Views() {
  const view = useDisplay((display) => display.view);
  const isFirstOnly = useDisplay((display) => display.isFirstOnly);
  const isOutOfDate = useIsOutOfDate();
  const hasRun = useRun((run) => run.snapshot !== null);
  const Pane = PANES[view];
  useEffect(() => redraw(), [view, isFirstOnly]);

  return (
    <Tabs.Root
      className="views"
      value={view}
      onValueChange={(chosen) => useDisplay.setState({ view: chosen as Display["view"] })}
    >
      <Tabs.List className="view-tabs" aria-label="Views">
        {Object.entries(VIEW_LABELS).map(([name, label]) => (
          <Tabs.Trigger key={name} value={name} onPointerUp={({ currentTarget }) => currentTarget.blur()}>
            {label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content className="view" value={view} tabIndex={-1} data-out-of-date={isOutOfDate}>
        <section aria-label={VIEW_LABELS[view]}>
          <ErrorBoundary key={view}>
            <Pane />
          </ErrorBoundary>
          {isOutOfDate && hasRun && (
            <p className="out-of-date">Out of date. Run or Step starts again with your changes.</p>
          )}
        </section>
      </Tabs.Content>
    </Tabs.Root>
  );
}
