import { useEffect, useMemo, useState } from "react";
import { useErrorBoundary } from "react-error-boundary";
import type { DialectOffer, TestReport } from "../../../engine/protocol.ts";
import { optionsOf } from "../../state/workspace/files.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import type { Workspace } from "../../state/workspace/workspace.ts";
import { ask, EngineLost } from "../../worker/client.ts";

const DELAY_MS = 700;
const SIBLINGS: Partial<Record<Workspace["dialect"], "prolog" | "swi">> = { prolog: "swi", swi: "prolog" };

const reportOn = (workspace: Workspace) => ask((engine) => engine.tests(optionsOf(workspace)));
const count = ({ results }: TestReport, wanted: string) =>
  results.filter(({ outcome }) => outcome === wanted).length;

/** Most suites are written for SWI-Prolog's strings, and fail elsewhere through no fault of the solution. */
async function offerFor(workspace: Workspace, here: TestReport): Promise<DialectOffer | undefined> {
  const dialect = SIBLINGS[workspace.dialect];
  if (!dialect || workspace.exercise || count(here, "failed") === 0) return;
  const there = await reportOn({ ...workspace, dialect });
  const gain = there ? count(there, "passed") - count(here, "passed") : 0;
  if (gain <= 0) return;
  const words = [`In the other dialect of Prolog, ${gain} more ${gain > 1 ? "tests pass" : "test passes"}.`];
  return { dialect, words, text: "program", at: 0, symptom: "run" };
}

/** The tests run again whenever the program and its files have rested for a moment. */
export function useTestReport(): { report?: TestReport; offer?: DialectOffer; isOutOfDate: boolean } {
  const program = useWorkspace(({ workspace }) => workspace.program);
  const dialect = useWorkspace(({ workspace }) => workspace.dialect);
  const files = useWorkspace(({ workspace }) => workspace.files);
  const version = useMemo(() => ({ program, dialect, files }), [program, dialect, files]);
  const [done, setDone] = useState<{ report: TestReport; offer?: DialectOffer; version: object }>();
  const { showBoundary } = useErrorBoundary();
  const isFirst = done === undefined;
  useEffect(() => {
    let isWanted = true;
    const start = async () => {
      const { workspace } = useWorkspace.getState();
      const report = await reportOn(workspace);
      if (!report || !isWanted) return;
      setDone({ report, version });
      const offer = await offerFor(workspace, report);
      if (offer && isWanted) setDone({ report, offer, version });
    };
    const onError = (error: unknown) => error instanceof EngineLost || showBoundary(error);
    const timer = setTimeout(() => void start().catch(onError), isFirst ? 0 : DELAY_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
    // Only the first report is wanted at once, and its coming is no reason for another.
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [version, showBoundary]);
  return { report: done?.report, offer: done?.offer, isOutOfDate: done?.version !== version };
}
