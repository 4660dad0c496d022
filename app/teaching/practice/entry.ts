import { markPlace, openAtStep } from "../../state/run/actions.ts";
import { useRun } from "../../state/run/store.ts";
import { useDisplay } from "../../state/display.ts";

/** Starts the run afresh, so that nothing of its future is left on screen. */
export function rewind(): void {
  openAtStep(0, useRun.getState().replies);
  useDisplay.setState({ mode: "practice", view: "tree", pane: "views", isFutureHidden: true });
}

let goBack: (() => void) | null = null;

/** A round that has got somewhere leaves the cursor there. After a mere look, the student has their own place back. */
export function practise(isOn: boolean): void {
  if (isOn) {
    goBack = markPlace();
    return rewind();
  }
  useDisplay.setState({ mode: "run", isFutureHidden: false });
  if (useRun.getState().cursor === 0) goBack?.();
  goBack = null;
}
