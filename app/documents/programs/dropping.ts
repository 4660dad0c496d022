import { beginOpening } from "../opening/pending-opening.ts";
import { notify } from "../../state/workspace/store.ts";
import { loadFiles } from "./load-files.ts";

/** Files that are dropped anywhere on the page become programs of their own, and are not pasted into the old one. */
export function acceptDroppedFiles(): void {
  const isFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");
  window.addEventListener("dragover", (event) => isFiles(event) && event.preventDefault());
  window.addEventListener(
    "drop",
    (event) => {
      if (!isFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      const files = [...(event.dataTransfer?.files ?? [])];
      const pending = beginOpening();
      loadFiles()
        .then(({ openFiles }) => openFiles(files, pending))
        .then(
          (message) => message && notify(message),
          () => notify("The file could not be opened. Check the connection."),
        );
    },
    { capture: true },
  );
}
