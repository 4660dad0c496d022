import { useMemo } from "react";
import { filesOf, neededFiles, type Files } from "../workspace/files.ts";
import { useWorkspace } from "../workspace/store.ts";
import { useRun } from "./store.ts";

/** The other files that the program on screen needs. */
export function useNeededFiles(): Files | undefined {
  const workspace = useWorkspace((state) => state.workspace);
  const found = useRun(({ progress }) => progress?.files.join("\n") ?? "");
  return useMemo(() => neededFiles(workspace, filesOf(workspace), found.split("\n")), [workspace, found]);
}
