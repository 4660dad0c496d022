// The questions that a recorded run gives rise to, in the order of its steps.

import type { Step } from "../../inspection/record/record.ts";
import type { RecordedSession } from "../../inspection/recorded-session.ts";
import type { Viewer } from "../../inspection/views/snapshot.ts";
import { plainText } from "../../session/prose.ts";
import { candidatesQuestion, stackQuestion } from "./choices.ts";
import { portQuestions, returnQuestion, stepQuestion } from "./control.ts";
import { domainsQuestion } from "./domains.ts";
import type { QuestionKind, Question } from "./question.ts";
import { ROOM } from "./answer-reader.ts";
import { answersQuestion, goalQuestion, unifyQuestion } from "./terms.ts";

/** Question number `index` about a step. It is asked with the cursor on the step before. */
export interface Position {
  readonly step: number;
  readonly index: number;
}

/** Nobody works through more by hand. */
const LAST_STEP = 2000;

/** In the order of asking, since a later question may give away the reply to an earlier one. */
const ASKERS: Record<QuestionKind, (step: Step, viewer: Viewer, session: RecordedSession) => Question[]> = {
  answers: ({ number }, viewer, session) => (number === 1 ? answersQuestion(session, viewer) : []),
  step: stepQuestion,
  candidates: candidatesQuestion,
  unify: unifyQuestion,
  domains: domainsQuestion,
  goal: goalQuestion,
  return: returnQuestion,
  stack: stackQuestion,
  port: portQuestions,
};

/** Terms that are cut short, or that have no written form to type, make no question. */
function isFair({ rightReply, givens, judge, kind }: Question): boolean {
  const isTooLong = typeof rightReply === "string" && rightReply.length > ROOM;
  const isCutShort = (kind === "unify" || kind === "domains") && plainText(givens).includes("…");
  return !isTooLong && !isCutShort && judge(rightReply).outcome === "right";
}

/** The question at this position, or else the first after it. Null at the end. */
export function questionFrom(
  session: RecordedSession,
  kinds: readonly QuestionKind[],
  from: Position,
): [Position, Question] | null {
  const { viewer } = session;
  if (!viewer) return null;
  const askers = Object.entries(ASKERS).filter(([kind]) => kinds.includes(kind as QuestionKind));
  for (let { step, index } = from; step <= Math.min(viewer.record.length, LAST_STEP); step++, index = 0) {
    const question = askers
      .flatMap(([, ask]) => ask(viewer.record.steps[step], viewer, session))
      .filter(isFair)
      .at(index);
    if (question) return [{ step, index }, question];
  }
  return null;
}
