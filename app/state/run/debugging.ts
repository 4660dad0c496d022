// Where Run and Play stop of their own accord: at a breakpoint, or where the program calls trace.

import { ask } from "../../worker/client.ts";
import { setBreakpoints, useBreakpoints } from "./breakpoints.ts";
import { recordUpTo } from "./driver.ts";
import { useRun, type RunState } from "./store.ts";

/** Only a text with one of these words can ask anything of the debugger, so no other run has to be looked at first. */
const COMMANDS = /\b(g?trace|guitracer|notrace|nodebug|spy|nospy|nospyall)\b/;
const ONLY_TRACE = /^\W*(g?trace|guitracer)\W*$/;

export async function breakpointAfter(from: number): Promise<RunState["landing"]> {
  const { lines } = useBreakpoints.getState();
  const step = lines.length > 0 ? await ask((engine) => engine.skip(from, lines)) : null;
  return step === null ? null : { step, reason: "breakpoint" };
}

/** Carries out what the start of the run asks for. Returns the step from which it is to be traced. */
async function obeyCommands(signal: AbortSignal): Promise<number | null> {
  const { program = "", query = "" } = useRun.getState().source ?? {};
  if (!COMMANDS.test(`${query} ${program}`)) return useBreakpoints.getState().isTracing ? 0 : null;
  await recordUpTo(0, signal);
  const { tracedFrom, isTracing, spies } = await ask((engine) => engine.debugging());
  if (spies.length > 0) setBreakpoints(spies, program);
  if (isTracing === false) useBreakpoints.setState({ isTracing });
  if (isTracing && ONLY_TRACE.test(query)) return (useBreakpoints.setState({ isTracing }), null);
  return useBreakpoints.getState().isTracing && spies.length === 0 ? 0 : tracedFrom;
}

/** Where a run that has just been started is to stop. */
export async function firstStop(signal: AbortSignal): Promise<RunState["landing"]> {
  const traced = await obeyCommands(signal);
  if (useBreakpoints.getState().lines.length > 0) await recordUpTo(Number.MAX_SAFE_INTEGER, signal);
  else if (traced !== null) await recordUpTo(traced, signal);
  const breakpoint = await breakpointAfter(0);
  const hasStarted = (useRun.getState().progress?.length ?? 0) > 0;
  return traced !== null && hasStarted && traced < (breakpoint?.step ?? Infinity)
    ? { step: traced, reason: "trace" }
    : breakpoint;
}
