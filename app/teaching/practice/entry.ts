import { openAtStep } from "../../state/run/actions.ts";
import { useRun } from "../../state/run/store.ts";
import { useDisplay } from "../../state/display.ts";

/** Starts the run afresh, so that nothing of its future is left on screen. */
export function rewind(): void {
  openAtStep(0, useRun.getState().replies);
  useDisplay.setState({ mode: "practice", view: "tree", pane: "views", isFutureHidden: true });
}

export function practise(isOn: boolean): void {
  if (isOn) rewind();
  else useDisplay.setState({ mode: "run", isFutureHidden: false });
}
