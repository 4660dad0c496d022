import { useMemo, type ReactNode } from "react";
import { useRun } from "../state/run/store.ts";
import { RecoveryContext } from "../ui/recovery.ts";
import { reloadKeepingWork } from "../documents/opening/reloading.ts";

/** A new run gives each failed part of the page another try. */
export function RecoveryProvider({ children }: { children: ReactNode }) {
  const source = useRun((run) => run.source);
  const recovery = useMemo(() => ({ resetKey: source, reload: reloadKeepingWork }), [source]);
  return <RecoveryContext value={recovery}>{children}</RecoveryContext>;
}
