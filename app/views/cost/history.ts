// The cost of the run before, so that a change to the program can be seen to pay.

import { create } from "zustand";
import type { CostView } from "../../../engine/protocol.ts";
import { differs, useRun } from "../../state/run/store.ts";
import { areRelated } from "./related.ts";

let latest: CostView | null = null;

export const useEarlierCost = create<CostView | null>(() => null);

export function remember(view: CostView): void {
  latest = view;
}

useRun.subscribe(({ source }, before) => {
  if (source === before.source || (source && !differs(before.source, source))) return;
  const isComparable = source !== null && before.source !== null && areRelated(before.source, source);
  useEarlierCost.setState(isComparable ? latest : null, true);
  latest = null;
});
