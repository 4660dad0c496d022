import { Suspense, use, type ReactNode } from "react";
import { ErrorBoundary as Boundary, type FallbackProps } from "react-error-boundary";
import { create } from "zustand";
import { forgetFailedComponents } from "./chunks/lazy-component.tsx";
import { FailureMessage } from "./FailureMessage.tsx";
import { RecoveryContext } from "./recovery.ts";

/** Parts that lost the network together come back together. */
const useRetries = create(() => 0);

function Fallback({ error }: FallbackProps) {
  return <FailureMessage error={error} onRetry={() => useRetries.setState((count) => count + 1)} />;
}

/** A part of the page that may be fetched late, and may fail, without harm to the others. */
export function ErrorBoundary({ children }: { children: ReactNode }) {
  const { resetKey } = use(RecoveryContext);
  const retries = useRetries();
  return (
    <Boundary FallbackComponent={Fallback} onError={forgetFailedComponents} resetKeys={[resetKey, retries]}>
      <Suspense>{children}</Suspense>
    </Boundary>
  );
}
