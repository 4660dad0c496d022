import { X } from "lucide-react";
import { useCallback, useEffect, useMemo, useState } from "react";
import type { Comparison, Opened, Side, Snapshot, TreeItem } from "../../../engine/protocol.ts";
import { useRun } from "../../state/run/store.ts";
import { useProjection } from "../../state/run/use-projection.ts";
import { follow } from "../../state/following.ts";
import { TreeCanvas } from "../../views/tree/TreeCanvas.tsx";
import { IconButton } from "../../ui/IconButton.tsx";
import { RetryAlert } from "../../ui/RetryAlert.tsx";
import { formatCount, Words } from "../../panes/Text.tsx";
import { useDisplay } from "../../state/display.ts";
import { ask, onEngineLost } from "../../worker/client.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { optionsOf, type Workspace } from "../../state/workspace/workspace.ts";
import "./comparison.css";

const TITLES = ["Pinned", "Now"];
const PAUSE_MS = 400;

/** Compares again when the typing has paused. */
function useComparison(pinned: Workspace, now: Workspace) {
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
    const timer = setTimeout(compare, pinned === now ? 0 : PAUSE_MS);
    return () => clearTimeout(timer);
  }, [pinned, now, tries]);
  return { comparison, failure, retry: () => (setFailure(null), setTries(tries + 1)) };
}

export default function ComparisonPane() {
  const now = useWorkspace((state) => state.workspace);
  const isFirstOnly = useDisplay((display) => display.isFirstOnly);
  const [pinned, setPinned] = useState(() => useRun.getState().source ?? now);
  const [wanted, setWanted] = useState(Infinity);
  const [opened, setOpened] = useState<Opened[]>([{}, {}]);
  const { comparison, failure, retry } = useComparison(pinned, now);
  const length = Math.max(0, ...(comparison?.sides.map((side) => side.length) ?? []));
  const cursor = Math.min(wanted, length);
  const views = useProjection(
    useCallback(
      async (engine) =>
        comparison &&
        engine.comparedAt(
          cursor,
          opened.map((each) => ({ opened: each, isFirstOnly })),
        ),
      [comparison, cursor, opened, isFirstOnly],
    ),
  );
  const events = useMemo(
    () =>
      TITLES.map((_, i) => ({
        onChoose: ({ step }: TreeItem) => step !== undefined && setWanted(step),
        onOpen: (key: string) =>
          setOpened((all) => all.with(i, { ...all[i], [key]: (all[i][key] ?? 0) + 1 })),
        onPoint: () => undefined,
      })),
    [],
  );
  const difference = comparison?.firstDifference ?? null;
  const isUnchanged = JSON.stringify(optionsOf(pinned)) === JSON.stringify(optionsOf(now));
  return (
    <section className="comparison" aria-label="What if">
      <div className="comparison-head">
        <p role="status">
          {isUnchanged ? (
            "This run is pinned. Now change the program, the query or a setting."
          ) : (
            <>
              <Words prose={comparison?.summary ?? []} />{" "}
              {difference === null ? (
                "No step differs."
              ) : (
                <>
                  The runs part at{" "}
                  <button className="link" onClick={() => (setWanted(difference), follow())}>
                    step {formatCount(difference)}
                  </button>
                  .
                </>
              )}
            </>
          )}
        </p>
        <button className="button small" disabled={isUnchanged} onClick={() => setPinned(now)}>
          Pin this one
        </button>
        <IconButton name="Stop comparing" onClick={() => useDisplay.setState({ mode: "run" })}>
          <X />
        </IconButton>
      </div>
      {failure && <RetryAlert onRetry={retry}>The runs could not be compared. {failure}</RetryAlert>}
      <div className="sides">
        {comparison?.sides.map((side, i) => (
          <Run
            key={i}
            title={TITLES[i]}
            side={side}
            other={i > 0 ? comparison.sides[0] : null}
            view={views?.[i]}
            events={events[i]}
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
  title: string;
  side: Side;
  /** What its costs are set against. */
  other: Side | null;
  view?: { tree: TreeItem[]; snapshot: Snapshot } | null;
  events: Parameters<typeof TreeCanvas>[0]["events"];
}

function Run({ title, side, other, view, events }: RunProps) {
  const { outcome, parting, isCutShort } = side;
  const items = useMemo(
    () =>
      view?.tree.map((item): TreeItem =>
        item.key === parting
          ? {
              ...item,
              note: {
                tone: "error",
                text: ["the runs part here", ...(item.note ? ["; ", ...item.note.text] : [])],
              },
            }
          : item,
      ) ?? [],
    [view, parting],
  );
  return (
    <div className="view">
      <section aria-label={title}>
        <TreeCanvas items={items} events={events}>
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
            {view ? (
              <>
                <strong>{view.snapshot.name}</strong> <Words prose={view.snapshot.sentence} />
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
