// The cost of the run before, so that a change to the program can be seen to pay.

import { create } from "zustand";
import type { CostView } from "../../../engine/protocol.ts";
import { differs, useRun } from "../../state/run/store.ts";

let latest: CostView | null = null;

export const useEarlierCost = create<CostView | null>(() => null);

export function remember(view: CostView): void {
  latest = view;
}

useRun.subscribe(({ source }, before) => {
  if (source === before.source || (source && !differs(before.source, source))) return;
  useEarlierCost.setState(latest, true);
  latest = null;
});
