import type { TreeItem } from "../../../engine/protocol.ts";
import { useRun } from "../../state/run/store.ts";
import { TreeCanvas } from "../../views/tree/TreeCanvas.tsx";
import { submit, usePractice } from "./store.ts";

const EVENTS = {
  onChoose({ node }: TreeItem) {
    if (node && usePractice.getState().question?.input.type === "node") submit([node]);
  },
};

export default function PracticeTree() {
  const tree = useRun((run) => run.tree);
  return (
    <div className="view">
      <section aria-label="Search tree">
        <TreeCanvas items={tree} events={EVENTS} />
      </section>
    </div>
  );
}
