import type { Mark } from "../../../engine/protocol.ts";
import { SearchTree } from "../../views/tree/SearchTree.tsx";
import { submit, usePractice } from "./store.ts";

function choose({ node }: Mark): void {
  if (node && usePractice.getState().question?.input.type === "node") submit([node]);
}

export default function PracticeTree() {
  return (
    <div className="view">
      <section aria-label="Search tree">
        <SearchTree onChoose={choose} />
      </section>
    </div>
  );
}
