import { useState, type ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { ProgramPane } from "../panes/editor/ProgramPane.tsx";
import { QueryPane } from "../panes/query/QueryPane.tsx";
import { useDisplay } from "../state/display.ts";
import { useWorkspace } from "../state/workspace/store.ts";
import { columnShares, saveColumnShares, savedLayout, saveLayout } from "./columns.ts";
import { Controls, Model, Picture, Task } from "./Stage.tsx";
import { useRoomForDomains } from "./use-room-for-domains.ts";
import { useRoomForHints } from "./use-room-for-hints.ts";

/** In pixels. A task and the whole flowchart need more than the state does. */
const LEAST_MODEL_WIDTH = { narrow: 184, wide: 256 };

function Rows({ id, children }: { id: string; children: ReactNode }) {
  const [saved] = useState(() => savedLayout(id));
  return (
    <Group
      id={id}
      orientation="vertical"
      defaultLayout={saved}
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && saveLayout(id, layout)}
    >
      {children}
    </Group>
  );
}

export function WideLayout() {
  const isMaximised = useDisplay(({ mode, isMaximised }) => isMaximised && mode === "run");
  const hasModel = useDisplay(({ mode }) => mode === "run" || mode === "practice") && !isMaximised;
  const isUnfolded = useDisplay(({ flowchart }) => flowchart === "unfolded");
  const hasTask = useWorkspace(({ workspace }) => workspace.exercise !== null);
  const { program, column } = useRoomForHints();
  const model = useRoomForDomains();
  const [shares] = useState(columnShares);
  return (
    <Group
      id="columns"
      onLayoutChanged={({ text }, { isUserInteraction }) => isUserInteraction && saveColumnShares({ text })}
    >
      {/* The editor stays mounted under a maximised view, to keep its undo history. */}
      <Panel
        id="text"
        elementRef={column}
        defaultSize={`${shares.text}%`}
        minSize={220}
        className={isMaximised ? "covered" : undefined}
      >
        <Rows id="text-rows">
          <Panel id="program" panelRef={program} defaultSize="52%" minSize={100}>
            <ProgramPane />
          </Panel>
          <Separator className="divider" aria-label="Height of the program" />
          <Panel id="query" minSize={220}>
            <QueryPane />
          </Panel>
        </Rows>
      </Panel>
      <Separator
        className={isMaximised ? "divider covered" : "divider"}
        disabled={isMaximised}
        aria-label="Width of the program"
      />
      <Panel id="stage" minSize={570}>
        <div className={isMaximised ? "stage maximised" : "stage"}>
          {/* They are drawn below the views, and come before them for the Tab key, which so gets from Run to Step. */}
          <div className="stage-controls">
            <Controls />
          </div>
          <Group
            id="stage-columns"
            onLayoutChanged={(layout, { isUserInteraction }) =>
              isUserInteraction && saveColumnShares({ modelOfStage: layout.model })
            }
          >
            <Panel id="views" minSize={380}>
              <div className="stage">
                <Picture />
              </div>
            </Panel>
            {hasModel && (
              <>
                <Separator className="divider" aria-label="Width of the model" />
                <Panel
                  id="model"
                  panelRef={model}
                  defaultSize={`${shares.modelOfStage}%`}
                  minSize={LEAST_MODEL_WIDTH[hasTask || isUnfolded ? "wide" : "narrow"]}
                  collapsible={!hasTask && !isUnfolded}
                >
                  {hasTask ? (
                    <Rows id="task-rows">
                      <Panel id="task" defaultSize="60%" minSize={100}>
                        <Task />
                      </Panel>
                      <Separator className="divider" aria-label="Height of the task" />
                      <Panel id="state" minSize={100}>
                        <Model />
                      </Panel>
                    </Rows>
                  ) : (
                    <Model />
                  )}
                </Panel>
              </>
            )}
          </Group>
        </div>
      </Panel>
    </Group>
  );
}
