import { useEffect, useRef, useState } from "react";
import { useErrorBoundary } from "react-error-boundary";
import { ask, EngineLost, type Question } from "../../worker/client.ts";
import { useRun } from "./store.ts";

/**
 * The worker's reply to a question, asked again whenever that changes or the cursor has moved. While one request is
 * out, later ones collapse into a single new one. Undefined until the first reply.
 */
export function useProjection<View>(question: Question<View>): View | undefined {
  const snapshot = useRun((run) => run.snapshot);
  const [view, setView] = useState<View>();
  const { showBoundary } = useErrorBoundary();
  const requests = useRef({ isOut: false, next: null as Question<View> | null });

  useEffect(() => {
    const { current } = requests;
    const drain = async () => {
      current.isOut = true;
      try {
        for (let next = current.next; next; next = current.next) {
          current.next = null;
          setView(await ask(next));
        }
      } catch (error) {
        // The run reports a lost engine.
        if (!(error instanceof EngineLost)) showBoundary(error);
      } finally {
        current.isOut = false;
      }
    };
    current.next = question;
    if (!current.isOut) void drain();
  }, [question, snapshot, showBoundary]);
  return view;
}

/** The step on screen. It trails the cursor by one request. */
export function useShownStep(): number {
  return useRun((run) => run.snapshot?.number ?? 0);
}
