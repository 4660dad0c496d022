import { DatabaseZap, X } from "lucide-react";
import { run } from "../../state/run/actions.ts";
import { useBreakpoints } from "../../state/run/breakpoints.ts";
import {
  dropKeptQuery,
  forgetChanges,
  keepChanges,
  useChanges,
  useOffersToKeep,
} from "../../state/run/keeping.ts";
import { useRun } from "../../state/run/store.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { IconButton } from "../../ui/IconButton.tsx";

/** All that carries over from earlier queries, in plain sight. */
export function CarriedOver() {
  const kept = useWorkspace(({ workspace }) => workspace.keptQueries);
  const isTracing = useBreakpoints((state) => state.isTracing);
  if (kept.length === 0 && !isTracing) return null;
  return (
    <ul className="kept-queries" aria-label="Kept queries">
      {kept.map(({ query }, i) => (
        <li key={i} title="It runs again before each query">
          <span className="faint">Kept</span> <code>{query}</code>
          <IconButton name={`Stop keeping ${query}`} onClick={() => dropKeptQuery(i)}>
            <X />
          </IconButton>
        </li>
      ))}
      {isTracing && (
        <li>
          <span className="faint">Tracing: each query starts at its first step.</span>
          <IconButton name="Stop tracing" onClick={() => useBreakpoints.setState({ isTracing: false })}>
            <X />
          </IconButton>
        </li>
      )}
    </ul>
  );
}

export function OfferToKeep() {
  const changes = useChanges((state) => state.changes);
  const asked = useRun(({ source }) => source?.query.trim());
  const query = useWorkspace(({ workspace }) => workspace.query.trim());
  const isOffered = useOffersToKeep();
  const last = changes.at(-1)?.kept.query;
  if (last === undefined || !isOffered) return null;
  const isOver = last !== asked && asked === query;
  const others =
    changes.length > 1 &&
    ` and ${changes.length === 2 ? "the query" : `${changes.length - 1} queries`} before it`;
  return (
    <div className="finding offer" role="status">
      <DatabaseZap aria-hidden />
      <div>
        <p>
          {last === query ? "This query" : <code>{last}</code>}
          {others} changed the database{isOver ? ", but this query started" : ". The next query starts"}{" "}
          afresh from the program.
        </p>
        <button className="button small" onClick={() => (keepChanges(), isOver && run())}>
          {isOver ? "Keep the changes and run again" : "Keep the changes"}
        </button>
      </div>
      <IconButton name="Forget the changes" onClick={forgetChanges}>
        <X />
      </IconButton>
    </div>
  );
}
