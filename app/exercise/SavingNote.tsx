import { useMemo } from "react";
import { isWritable } from "../workspace/browser-storage.ts";
import { savedProgram } from "../workspace/storage.ts";
import { useWorkspace } from "../workspace/store.ts";
import { startOver } from "./checking.ts";

/** Says what becomes of the attempt on screen. */
export function SavingNote() {
  const { id } = useWorkspace();
  const isStorageOpen = useMemo(() => isWritable(), []);
  const isKept = id === null ? isStorageOpen : !savedProgram(id)?.isInMemoryOnly;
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
