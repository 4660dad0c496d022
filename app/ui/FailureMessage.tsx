import { use, useState } from "react";
import { ChunkError } from "./chunks/load-chunk.ts";
import { RecoveryContext } from "./recovery.ts";

/** Stands in for a part of the page that has failed. */
export function FailureMessage({ error, onRetry }: { error: unknown; onRetry: () => void }) {
  const [isOffline, setOffline] = useState(false);
  const recovery = use(RecoveryContext);
  const isMissing = error instanceof ChunkError;
  const reload = async () => setOffline(!(await recovery.reload()));
  return (
    <div className="view-message failure-message stack" role="alert">
      {isMissing ? (
        <p>This part could not be loaded. Check the connection.</p>
      ) : (
        <>
          <p>This part could not be shown. The rest of the page goes on.</p>
          <code>{String(error)}</code>
        </>
      )}
      <div className="row">
        <button className="button" onClick={onRetry}>
          Try again
        </button>
        {/* Only a reload helps when the site has been updated, or the browser remembers a failed shared chunk. */}
        {(!isMissing || error.isRepeated) && (
          <button className="button" onClick={() => void reload()}>
            Reload and keep my work
          </button>
        )}
      </div>
      {isOffline && <p>The site cannot be reached, so the page was not reloaded.</p>}
    </div>
  );
}
