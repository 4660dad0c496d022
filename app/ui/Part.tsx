import { Suspense, type ReactNode } from "react";
import { ErrorBoundary, type FallbackProps } from "react-error-boundary";
import { useRun } from "../run/store.ts";

function Trouble({ error, resetErrorBoundary }: FallbackProps) {
  return (
    <div className="view-message stack" role="alert">
      <p>This part could not be shown. The rest of the page goes on. If it happens again, reload the page.</p>
      <code>{String(error)}</code>
      <p>
        <button className="button" onClick={resetErrorBoundary}>
          Try again
        </button>
      </p>
    </div>
  );
}

/** A part of the page that may be fetched late, and may fail, without harm to the others. */
export function Part({ children }: { children: ReactNode }) {
  const source = useRun((run) => run.source);
  return (
    <ErrorBoundary FallbackComponent={Trouble} resetKeys={[source]}>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}
