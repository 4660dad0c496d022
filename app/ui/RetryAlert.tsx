import type { ReactNode } from "react";

/** Says what has gone wrong, where it did, with the way on. */
export function RetryAlert({ onRetry, children }: { onRetry: () => void; children: ReactNode }) {
  return (
    <div className="run-error row" role="alert">
      <p>{children}</p>
      <button className="button small" onClick={onRetry}>
        Try again
      </button>
    </div>
  );
}
