import type { ChoicePointView } from "../../../engine/protocol.ts";
import { useRun } from "../../state/run/store.ts";
import { usePlace } from "../../state/run/use-place.ts";
import { formatCount, Terms } from "../Text.tsx";

export function ChoicePoints() {
  const stack = useRun((run) => run.snapshot?.stack) ?? [];
  const older = (stack.at(-1)?.number ?? 1) - 1;
  return (
    <section className="choice-points" aria-label="Choice points">
      <h2 className="pane-title">
        Choice points <span>(ChPSt)</span>
      </h2>
      {stack.length === 0 && <p className="faint">Empty.</p>}
      <ol>
        {stack.map((entry) => (
          <li key={entry.number}>
            <Entry entry={entry} />
          </li>
        ))}
      </ol>
      {older > 0 && <p className="faint">and {formatCount(older)} older</p>}
    </section>
  );
}

function Entry({ entry }: { entry: ChoicePointView }) {
  const { number, node, step, subject, alternatives, hasMore, goal } = entry;
  const place = usePlace({ node, step, range: alternatives.at(0)?.range });
  return (
    <button className="choice-point" {...place}>
      <span className="choice-point-head">
        <strong>CHP{number}</strong> <code>{subject}</code>{" "}
        {alternatives.map(({ name, label }, i) => (
          <span
            key={name}
            className={i === 0 ? "chip tried" : "chip"}
            title={i === 0 ? "Being tried" : "Waiting"}
          >
            {label}{" "}
          </span>
        ))}
        {hasMore && <span className="chip">{alternatives.length > 0 ? "…" : "more"}</span>}
      </span>
      <Terms terms={goal} />
    </button>
  );
}
