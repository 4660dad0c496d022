import { useCallback, useEffect, useState } from "react";
import type { RemovalReason } from "../../../engine/protocol.ts";
import { point } from "../../state/run/pointing.ts";
import { useRun } from "../../state/run/store.ts";
import { useProjection, useShownStep } from "../../state/run/use-projection.ts";
import type { Question } from "../../worker/client.ts";
import type { Missing } from "./missing.ts";

interface Place {
  readonly step: number;
  readonly run: unknown;
}

/** State that is dropped when the cursor moves, or another run starts. */
function useStateOfStep<Value>(): [Value | null, (value: Value | null) => void] {
  const step = useShownStep();
  const run = useRun(({ source }) => source);
  const [held, setHeld] = useState<(Place & { readonly value: Value | null }) | null>(null);
  const isCurrent = held?.step === step && held.run === run;
  if (held && !isCurrent) setHeld(null);
  return [isCurrent ? held.value : null, (value) => setHeld({ step, run, value })];
}

/** The domains at the cursor, the turn of propagation that is open, and the reason for a missing value. */
export function useDomains() {
  const step = useShownStep();
  const [stage, setStage] = useStateOfStep<number>();
  const [hovered, hover] = useStateOfStep<Missing>();
  const [pinned, pin] = useStateOfStep<Missing>();
  const asked = hovered ?? pinned;

  const view = useProjection(useCallback((engine) => engine.domains(step, stage), [step, stage]));
  const answer = useProjection(
    useCallback<Question<RemovalReason | null>>(
      async (engine) => asked && engine.whyGone(step, stage, asked.id, asked.value),
      [step, stage, asked],
    ),
  );
  const reason = (asked && answer) ?? null;

  const lit = reason ?? view?.stage;
  useEffect(() => {
    if (!lit) return;
    point({ range: lit.range, inQuery: lit.inQuery, isRevealed: true });
    return () => point();
  }, [lit]);

  return {
    view,
    reason,
    stage,
    walkTo: (wanted: number | null) => (pin(null), setStage(wanted)),
    asking: { asked, hover, pin },
    isPinned: pinned !== null && asked?.id === pinned.id && asked.value === pinned.value,
  };
}
