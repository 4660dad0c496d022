import { X } from "lucide-react";
import { useCallback, useEffect, useMemo, useState } from "react";
import type { Comparison, Side, Snapshot } from "../../../engine/protocol.ts";
import { useRun } from "../../state/run/store.ts";
import { useProjection } from "../../state/run/use-projection.ts";
import { frame } from "../../state/framing.ts";
import { TreeCanvas } from "../../views/tree/TreeCanvas.tsx";
import { IconButton } from "../../ui/IconButton.tsx";
import { RetryAlert } from "../../ui/RetryAlert.tsx";
import { formatCount, Words } from "../../panes/Text.tsx";
import { useDisplay } from "../../state/display.ts";
import { ask, onEngineLost } from "../../worker/client.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { optionsOf } from "../../state/workspace/files.ts";
import type { Workspace } from "../../state/workspace/workspace.ts";
import { usePinned } from "./entry.ts";
import { useVariants, VariantButtons } from "./Variants.tsx";
import "./comparison.css";

const PAUSE_MS = 400;

/** Compares again when the typing has paused. */
function useComparison(pinned: Workspace, now: Workspace, isTyped: boolean) {
  const [comparison, setComparison] = useState<Comparison | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const [tries, setTries] = useState(0);
  // The worker holds both records, so they go with it.
  useEffect(() => onEngineLost(setFailure), []);
  useEffect(() => {
    const input = useRun.getState().replies.join("");
    const compare = () =>
      ask((engine) => engine.compare([pinned, now].map((each) => ({ ...optionsOf(each), input })))).then(
        (found) => found && (setComparison(found), setFailure(null)),
        (error: Error) => setFailure(error.message),
      );
    const timer = setTimeout(compare, isTyped ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [pinned, now, isTyped, tries]);
  return { comparison, failure, retry: () => (setFailure(null), setTries(tries + 1)) };
}

export default function ComparisonPane() {
  const now = useWorkspace((state) => state.workspace);
  const pinned = usePinned((state) => state.pinned) ?? now;
  const [wanted, setWanted] = useState(Infinity);
  const isUnchanged = JSON.stringify(optionsOf(pinned)) === JSON.stringify(optionsOf(now));
  const variants = useVariants(pinned);
  const chosen = usePinned((state) => state.chosen);
  // A variant leaves the editor alone, and gives way to what is typed there.
  const variant = isUnchanged ? (variants.find(({ title }) => title === chosen) ?? null) : null;
  const other = useMemo(
    () => (variant ? { ...now, program: variant.program, query: variant.query } : now),
    [now, variant],
  );
  const { comparison, failure, retry } = useComparison(pinned, other, pinned !== now);
  const length = Math.max(0, ...(comparison?.sides.map((side) => side.length) ?? []));
  const cursor = Math.min(wanted, length);
  const snapshots = useProjection(
    useCallback(async (engine) => comparison && engine.comparedAt(cursor), [comparison, cursor]),
  );
  useEffect(() => frame("overview"), []);
  const difference = comparison?.firstDifference ?? null;
  return (
    <section className="comparison" aria-label="What if">
      <div className="comparison-head">
        <p role="status">
          {isUnchanged && !variant ? (
            "This run is pinned. Now change the program, the query or a setting."
          ) : (
            <>
              {variant && <Words prose={[...variant.words, " "]} />}
              <Words prose={comparison?.summary ?? []} />{" "}
              {difference === null ? (
                "No step differs."
              ) : (
                <>
                  The runs part at{" "}
                  <button className="link" onClick={() => (setWanted(difference), frame("close"))}>
                    step {formatCount(difference)}
                  </button>
                  .
                </>
              )}
            </>
          )}
        </p>
        <button
          className="button small"
          disabled={isUnchanged}
          onClick={() => usePinned.setState({ pinned: now, chosen: null })}
        >
          Pin this one
        </button>
        <IconButton name="Stop comparing" onClick={() => useDisplay.setState({ mode: "run" })}>
          <X />
        </IconButton>
      </div>
      {isUnchanged && (
        <VariantButtons
          variants={variants}
          chosen={variant}
          onChoose={(each) => (
            usePinned.setState({ chosen: each?.title ?? null }),
            setWanted(Infinity),
            frame("overview")
          )}
        />
      )}
      {failure && <RetryAlert onRetry={retry}>The runs could not be compared. {failure}</RetryAlert>}
      <div className="sides">
        {comparison?.sides.map((side, i) => (
          <Run
            key={i}
            index={i}
            title={i === 0 ? "Pinned" : (variant?.title ?? "Now")}
            side={side}
            other={i > 0 ? comparison.sides[0] : null}
            snapshot={snapshots?.[i]}
            onStep={setWanted}
          />
        ))}
      </div>
      <label className="comparison-cursor">
        <input
          type="range"
          aria-label="Timeline"
          min={0}
          max={length}
          value={cursor}
          onChange={({ target }) =>
            setWanted(target.valueAsNumber < length ? target.valueAsNumber : Infinity)
          }
        />
        <span className="faint">
          {formatCount(cursor)} / {formatCount(length)}
        </span>
      </label>
    </section>
  );
}

const COSTS = { length: "Steps", inferences: "Inferences", nodes: "Nodes", choicePoints: "Choice points" };
const ENDS = { done: "", more: "; …", limit: "; no end in sight", error: "; an error" };

interface RunProps {
  index: number;
  title: string;
  side: Side;
  /** What its costs are set against. */
  other: Side | null;
  snapshot?: Snapshot;
  onStep: (step: number) => void;
}

function Run({ index, title, side, other, snapshot, onStep }: RunProps) {
  const { outcome, isCutShort } = side;
  // Both are made anew for each comparison, which is what has the tree drawn again.
  const [name, remarks] = useMemo(
    () =>
      [
        { kind: "compared", side: index } as const,
        side.parting ? { [side.parting]: "the runs part here" } : {},
      ] as const,
    [index, side],
  );
  return (
    <div className="view">
      <section aria-label={title}>
        <TreeCanvas
          name={name}
          remarks={remarks}
          cursor={snapshot?.number ?? 0}
          revealed={Infinity}
          isEmpty={!snapshot}
          onChoose={({ step }) => step !== undefined && onStep(step)}
          onPoint={() => undefined}
        >
          <strong>{title}</strong>
        </TreeCanvas>
        <div className="side-facts" tabIndex={0}>
          <p>
            <code>
              {outcome.answers.slice(0, 6).join("; ") || "No answer"}
              {outcome.answers.length > 6 ? "; …" : ENDS[outcome.end]}
            </code>
          </p>
          <dl>
            {(Object.keys(COSTS) as (keyof typeof COSTS)[]).map((key) => {
              const change = other ? side[key] - other[key] : 0;
              return (
                <div key={key}>
                  <dt className="faint">{COSTS[key]}</dt>
                  <dd>
                    {formatCount(side[key])}
                    {isCutShort && key !== "inferences" && "+"}
                    {change !== 0 && ` (${change > 0 ? "+" : "−"}${formatCount(Math.abs(change))})`}
                  </dd>
                </div>
              );
            })}
          </dl>
          <p>
            {snapshot ? (
              <>
                <strong>{snapshot.name}</strong> <Words prose={snapshot.sentence} />
              </>
            ) : (
              outcome.message
            )}
          </p>
        </div>
      </section>
    </div>
  );
}
