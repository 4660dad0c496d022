import { FoldVertical } from "lucide-react";
import { useMemo } from "react";
import type { TreeItem } from "../../../engine/protocol.ts";
import { useDiagnosis } from "../../state/run/diagnosis.ts";
import { foldAll, goTo } from "../../state/run/actions.ts";
import { useRun } from "../../state/run/store.ts";
import { Checkbox } from "../../ui/Checkbox.tsx";
import { IconButton } from "../../ui/IconButton.tsx";
import { toggleWhyNot, useDisplay } from "../../state/display.ts";
import { follow } from "../../state/following.ts";
import { TreeCanvas } from "./TreeCanvas.tsx";
import { WhyNot } from "./WhyNot.tsx";

function askAbout({ step }: TreeItem): void {
  if (step !== undefined) goTo(step);
  useDisplay.setState({ isAskingWhy: true });
}

const EVENTS = { onAsk: askAbout };
const LOOP_NOTES = ["this goal comes back", "the same goal again"];

function withLoopNote(item: TreeItem, nodes: readonly string[] = []): TreeItem {
  const note = item.kind === "goal" && item.node ? LOOP_NOTES[nodes.indexOf(item.node)] : undefined;
  return note ? { ...item, note: { text: [note], tone: "error" } } : item;
}

export function TreePane() {
  const tree = useRun((run) => run.tree);
  const loop = useDiagnosis((diagnosis) => diagnosis.loop);
  const items = useMemo(() => tree.map((item) => withLoopNote(item, loop?.nodes)), [tree, loop]);
  const hasOpened = useRun(({ opened }) => Object.keys(opened).length > 0);
  const isAskingWhy = useDisplay((display) => display.isAskingWhy);
  const isFirstOnly = useDisplay((display) => display.isFirstOnly);
  return (
    <>
      <TreeCanvas items={items} events={EVENTS}>
        <button
          className="button small"
          aria-pressed={isAskingWhy}
          title="Why not this clause? (W)"
          onClick={toggleWhyNot}
        >
          Why not?
        </button>
        <button
          className="button small compare-button"
          title="Pin this run, change the program, and compare"
          onClick={() => useDisplay.setState({ mode: "comparison" })}
        >
          What if?
        </button>
        <Checkbox
          label="First subgoal only"
          isChecked={isFirstOnly}
          onChange={(isFirstOnly) => useDisplay.setState({ isFirstOnly })}
        />
        {hasOpened && (
          <IconButton name="Fold again" onClick={() => (foldAll(), follow())}>
            <FoldVertical />
          </IconButton>
        )}
      </TreeCanvas>
      {isAskingWhy && <WhyNot />}
    </>
  );
}
