import { useState, type ReactNode } from "react";
import { Group, Panel, Separator, type Orientation } from "react-resizable-panels";
import { ProgramPane } from "../panes/editor/ProgramPane.tsx";
import { QueryPane } from "../panes/query/QueryPane.tsx";
import { useDisplay } from "../state/display.ts";
import { prefer, usePreferences } from "../state/workspace/preferences.ts";
import { useWorkspace } from "../state/workspace/store.ts";
import { Controls, Model, Picture, Task } from "./Stage.tsx";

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
  const hasModel = useDisplay(({ mode }) => mode === "run" || mode === "practice");
  const hasTask = useWorkspace(({ workspace }) => workspace.exercise !== null);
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
          <Picture />
          <Controls />
        </div>
      </Panel>
      {hasModel && (
        <>
          <Separator className="divider" aria-label="Width of the model" />
          <Panel id="model" defaultSize={innerWidth < 1300 ? "25%" : "22%"} minSize={230} collapsible>
            {hasTask ? (
              <Panes id="task-rows" orientation="vertical">
                <Panel id="task" defaultSize="55%" minSize={100}>
                  <Task />
                </Panel>
                <Separator className="divider" aria-label="Height of the task" />
                <Panel id="state" minSize={100}>
                  <Model />
                </Panel>
              </Panes>
            ) : (
              <Model />
            )}
          </Panel>
        </>
      )}
    </Panes>
  );
}
