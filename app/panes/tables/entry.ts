import { useRun } from "../../state/run/store.ts";
import { lazyComponent } from "../../ui/chunks/lazy-component.tsx";

/** To be shown only in a run that has tables, so that no other fetches it. */
export const Tables = lazyComponent(() => import("./Tables.tsx"));

export const useHasTables = () => useRun((run) => run.snapshot?.hasTables === true);
