import { useRun } from "../../state/run/store.ts";
import { lazyComponent } from "../../ui/chunks/lazy-component.tsx";

/** To be shown only in a run that has domains, so that no other fetches it. */
export const Domains = lazyComponent(() => import("./Domains.tsx"));

export const useHasDomains = () => useRun((run) => run.snapshot?.hasDomains === true);
