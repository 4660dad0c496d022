import { Recorder } from "../../inspection/record/recorder.ts";
import { setupFrom } from "../../session/options.ts";
import { resultOf } from "../../session/result.ts";
import { Session } from "../../session/session.ts";
import "../../index.ts";

/** A run on the plain steps, on compiled code, and one that changes from the first to the second. */
export function inEveryReducer(options, recordedSteps = 25) {
  return [
    { steps: Infinity, uses: 0 },
    { steps: 0, uses: 0 },
    { steps: 0, uses: 2, recordedSteps },
  ].map((compileAfter) => {
    const session = new Session({ ...setupFrom(options), compileAfter });
    if (compileAfter.recordedSteps)
      session.onStart = (machine) => new Recorder(machine, session.variables, recordedSteps);
    return resultOf(session, options.program, 500, () => (session.steps < 5e6 ? 1e5 : 0));
  });
}
