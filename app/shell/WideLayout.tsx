import { useState, type ReactNode } from "react";
import { Group, Panel, Separator, type Orientation } from "react-resizable-panels";
import { StepBar } from "../controls/StepBar.tsx";
import { ProgramPane } from "../editor/ProgramPane.tsx";
import { ModelPane } from "../model/ModelPane.tsx";
import { QueryPane } from "../query/QueryPane.tsx";
import { Views } from "../views/Views.tsx";
import { prefer, usePreferences } from "../workspace/preferences.ts";

function Panes({ id, orientation, children }: { id: string; orientation: Orientation; children: ReactNode }) {
  const [saved] = useState(() => usePreferences.getState().layouts[id]);
  return (
    <Group
      id={id}
      orientation={orientation}
      defaultLayout={saved}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction) prefer({ layouts: { ...usePreferences.getState().layouts, [id]: layout } });
      }}
    >
      {children}
    </Group>
  );
}

export function WideLayout() {
  return (
    <Panes id="columns" orientation="horizontal">
      <Panel id="text" defaultSize="28%" minSize={220}>
        <Panes id="text-rows" orientation="vertical">
          <Panel id="program" defaultSize="52%" minSize={100}>
            <ProgramPane />
          </Panel>
          <Separator className="divider" aria-label="Height of the program" />
          <Panel id="query" minSize={220}>
            <QueryPane />
          </Panel>
        </Panes>
      </Panel>
      <Separator className="divider" aria-label="Width of the program" />
      <Panel id="views" minSize={380}>
        <div className="stage">
          <Views />
          <StepBar />
        </div>
      </Panel>
      <Separator className="divider" aria-label="Width of the model" />
      <Panel id="model" defaultSize={innerWidth < 1300 ? "25%" : "22%"} minSize={230} collapsible>
        <ModelPane />
      </Panel>
    </Panes>
  );
}
