// The short run that Help walks through, kept apart from the student's own.

import { RecordedSession } from "../../engine/inspection/recorded-session.ts";
import { setupFrom, type Options } from "../../engine/session/options.ts";

const WHOLE_RUN = { answers: Infinity, length: 1000 };

let session: RecordedSession | undefined;

export const walkViewer = () => session?.viewer;

/** The options are the same in every call. */
export function walkAt(options: Options, step: number) {
  session ??= new RecordedSession(setupFrom(options));
  while (!session.hasReached(WHOLE_RUN)) session.advance(100);
  return session.viewer?.snapshot(step);
}
