import { useMemo } from "react";
import { isWritable } from "../../state/workspace/browser-storage.ts";
import { savedProgram } from "../../state/workspace/storage.ts";
import { isToBeSaved, useWorkspace } from "../../state/workspace/store.ts";
import { openOwnAttempt, startOver } from "./checking.ts";

/** Says what becomes of the attempt on screen. */
export function SavingNote() {
  const { id, workspace } = useWorkspace();
  const isStorageOpen = useMemo(() => isWritable(), []);
  const isKept = id === null ? isStorageOpen : !savedProgram(id)?.isInMemoryOnly;
  if (workspace.attempt === "received")
    return (
      <>
        This attempt came from a link or a file.{" "}
        {isKept && isToBeSaved(workspace)
          ? "Changes to it are kept apart from your own."
          : "Changes to it are not kept."}{" "}
        <button className="link" onClick={openOwnAttempt}>
          Go to my own attempt
        </button>
      </>
    );
  return (
    <>
      {isKept
        ? "Your work is kept in this browser."
        : "This browser’s storage is full or blocked, so your work will be gone when you leave this page."}{" "}
      <button className="link" onClick={startOver}>
        Start over
      </button>
    </>
  );
}
