import { Tabs } from "radix-ui";
import { StepBar } from "../controls/StepBar.tsx";
import { ProgramPane } from "../editor/ProgramPane.tsx";
import { ModelPane } from "../model/ModelPane.tsx";
import { QueryPane } from "../query/QueryPane.tsx";
import { Views } from "../views/Views.tsx";

/** One pane at a time, with the step controls below each. */
export function NarrowLayout() {
  // Whoever follows a link has come to see its step.
  return (
    <Tabs.Root className="stage" defaultValue={location.hash ? "tree" : "code"}>
      <Tabs.List className="tabs" aria-label="Panes">
        <Tabs.Trigger value="code">Code</Tabs.Trigger>
        <Tabs.Trigger value="tree">Views</Tabs.Trigger>
        <Tabs.Trigger value="model">Model</Tabs.Trigger>
      </Tabs.List>
      {/* The editor stays mounted, to keep its undo history. */}
      <Tabs.Content className="tab-pane code-tab" value="code" tabIndex={-1} forceMount>
        <ProgramPane />
        <QueryPane />
      </Tabs.Content>
      <Tabs.Content className="tab-pane" value="tree" tabIndex={-1}>
        <Views />
      </Tabs.Content>
      <Tabs.Content className="tab-pane" value="model" tabIndex={-1}>
        <ModelPane />
      </Tabs.Content>
      <StepBar />
    </Tabs.Root>
  );
}
