import type { ChoicePointView, Snapshot } from "../../../engine/protocol.ts";
import { useDisplay } from "../../state/display.ts";
import { useRun } from "../../state/run/store.ts";
import { usePlace } from "../../state/run/use-place.ts";
import { Explained, Jargon } from "../../ui/Explained.tsx";
import { GLOSSARY } from "../glossary.ts";
import { formatCount, Spans, Terms } from "../Text.tsx";

const FATES = { popped: "popped", cut: "cut away", dropped: "dropped" };

export function ChoicePoints() {
  const snapshot = useRun((run) => run.snapshot);
  const hidesChoices = useDisplay((display) => display.hidesChoices);
  return <Stack snapshot={snapshot} isLinked={!hidesChoices} />;
}

/** If it `isLinked`, an entry lights its node, and a click goes there. */
export function Stack({ snapshot, isLinked }: { snapshot: Snapshot | null; isLinked: boolean }) {
  const { stack = [], removed = [] } = snapshot ?? {};
  const older = (stack.at(-1)?.number ?? 1) - 1;
  return (
    <section className="choice-points" aria-label="Choice points">
      <h2 className="pane-title">
        Choice points{" "}
        <span>
          (<Jargon explanation={GLOSSARY.ChPSt}>ChPSt</Jargon>)
        </span>
      </h2>
      {removed.map((entry) => (
        <Entry key={entry.number} entry={entry} isLinked={isLinked} />
      ))}
      <ol>
        {stack.map((entry) => (
          <li key={entry.number}>
            <Entry entry={entry} isLinked={isLinked} />
          </li>
        ))}
      </ol>
      {stack.length === 0 && <p className="faint">{removed.length > 0 ? "Now empty." : "Empty."}</p>}
      {older > 0 && <p className="faint">and {formatCount(older)} older</p>}
    </section>
  );
}

function Entry({ entry, isLinked }: { entry: ChoicePointView; isLinked: boolean }) {
  const { number, node, step, subject, alternatives, hasMore, goal, fate } = entry;
  const place = usePlace(isLinked ? { node, step, range: alternatives.at(0)?.range } : {});
  const untried = fate ? "Never tried" : "Waiting";
  return (
    <button className="choice-point" data-fate={fate} {...place}>
      <span className="choice-point-head">
        <Explained explanation={GLOSSARY.CHP1}>
          <strong>CHP{number}</strong>
        </Explained>{" "}
        <code>{subject}</code>{" "}
        {alternatives.map(({ name, label, decision }, i) => (
          <span
            key={name}
            className={i === 0 ? "chip tried" : "chip"}
            title={i === 0 ? "Being tried" : untried}
          >
            {decision ? <Spans code={decision} /> : label}{" "}
          </span>
        ))}
        {hasMore && fate !== "popped" && (
          <span className="chip">{alternatives.length > 0 ? "…" : "more"}</span>
        )}
        {fate && <em> {FATES[fate]}</em>}
      </span>
      <Terms terms={goal} />
    </button>
  );
}
