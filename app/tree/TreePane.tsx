import { FoldVertical } from "lucide-react";
import type { TreeItem } from "../../engine/views/tree/items.ts";
import { foldAll, goTo } from "../run/actions.ts";
import { useRun } from "../run/store.ts";
import { Checkbox } from "../ui/Checkbox.tsx";
import { IconButton } from "../ui/IconButton.tsx";
import { toggleWhyNot, useDisplay } from "../views/store.ts";
import { follow } from "./following.ts";
import { TreeCanvas } from "./TreeCanvas.tsx";
import { WhyNot } from "./WhyNot.tsx";

function askAbout({ step }: TreeItem): void {
  if (step !== undefined) goTo(step);
  useDisplay.setState({ isAskingWhy: true });
}

export function TreePane() {
  const items = useRun((run) => run.tree);
  const hasOpened = useRun(({ opened }) => Object.keys(opened).length > 0);
  const isAskingWhy = useDisplay((display) => display.isAskingWhy);
  const isFirstOnly = useDisplay((display) => display.isFirstOnly);
  return (
    <>
      <TreeCanvas items={items} onAsk={askAbout}>
        <button
          className="button small"
          aria-pressed={isAskingWhy}
          title="Why not this clause? (W)"
          onClick={toggleWhyNot}
        >
          Why not?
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
