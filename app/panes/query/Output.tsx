import { useEffect, useRef } from "react";
import { useRun } from "../../state/run/store.ts";
import { formatCount } from "../Text.tsx";

/** What the program has written by the current step, and faintly what it writes later. */
export function Output() {
  const { skipped, written, later } = useRun((run) => run.output);
  const box = useRef<HTMLPreElement>(null);
  const past = useRef<HTMLSpanElement>(null);

  useEffect(() => {
    if (box.current && past.current)
      box.current.scrollTop = past.current.offsetHeight - box.current.clientHeight + 12;
  }, [written]);

  if (written === "" && later === "") return null;
  return (
    <section className="output" aria-label="Output">
      <h2 className="pane-title">Output</h2>
      <pre ref={box} tabIndex={0}>
        <span ref={past}>
          {skipped > 0 && (
            <span className="faint">
              ({formatCount(skipped)} earlier characters){"\n"}
            </span>
          )}
          {written}
        </span>
        <span className="later" title="Written after the current step">
          {later}
        </span>
      </pre>
    </section>
  );
}
