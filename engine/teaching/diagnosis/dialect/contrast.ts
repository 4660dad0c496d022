// What the other dialect would do differently, if that is worth telling.

import { locator } from "../../../core/syntax/source.ts";
import { curedFaults, type DialectOffer, type Sibling } from "../../../session/dialect-offer.ts";
import { code, counted, prose, type Prose } from "../../../session/prose.ts";
import { SHORT_RUN, type Ending, type Piece } from "./ending.ts";

const QUOTED = 60;

/** Its words follow "In the other dialect". */
export type Contrast = Pick<DialectOffer, "words" | "symptom">;

const quote = (text: string) => code(text.length > QUOTED ? `${text.slice(0, QUOTED - 1)}…` : text);
const quoteAll = (pieces: readonly Piece[]) => quote(pieces.map(({ text }) => text).join(", "));
const hasFailed = ({ end, answers }: Ending) => end === "done" && answers.length === 0;

function resultIn({ answers }: Ending): Prose {
  if (answers.length === 0) return ["simply fails"];
  return answers[0].length === 0 ? ["succeeds"] : prose`has the answer ${quoteAll(answers[0])}`;
}

function otherAnswers(here: Ending, there: Ending): Prose | null {
  for (const [i, own] of here.answers.slice(0, there.answers.length).entries()) {
    const other = there.answers[i];
    const only = (these: readonly Piece[], those: readonly Piece[]) =>
      these.filter(({ key }) => !those.some((each) => each.key === key));
    const [lost, gained] = [only(own, other), only(other, own)];
    if (lost.length + gained.length === 0) continue;
    const which = here.answers.length + there.answers.length === 2 ? "the answer" : `answer ${i + 1}`;
    if (gained.length === 0) return prose`${which} does not have ${quoteAll(lost)}.`;
    const instead = lost.length > 0 ? prose`, not ${quoteAll(lost)}` : "";
    return prose`${which} has ${quoteAll(gained)}${instead}.`;
  }
  return null;
}

function otherCount(here: Ending, there: Ending): Prose | null {
  const [fewer, more] = [here, there].sort((a, b) => a.answers.length - b.answers.length);
  if (fewer.answers.length === more.answers.length || fewer.end !== "done") return null;
  const count = ({ answers, end }: Ending, noun: (count: number) => string) =>
    `${end === "done" ? "" : "at least "}${noun(answers.length)}`;
  return prose`this query has ${count(there, (n) => counted(n, "answer"))}, and here it has ${count(here, String)}.`;
}

function otherOutput(here: Ending, there: Ending): Prose | null {
  // A run that was cut short may have stopped in the middle of a line.
  const isWhole = here.end === there.end && here.end !== "limit";
  const [own, other] = [here.lines, there.lines];
  const length = isWhole ? Math.max(own.length, other.length) : Math.min(own.length, other.length) - 1;
  for (let i = 0; i < length; i++) {
    const [mine, theirs] = [own.at(i), other.at(i)];
    if (mine?.key === theirs?.key) continue;
    if (!theirs) return prose`the program does not write ${quote(mine?.text ?? "")}.`;
    return mine
      ? prose`the program writes ${quote(theirs.text)}, not ${quote(mine.text)}.`
      : prose`the program also writes ${quote(theirs.text)}.`;
  }
  return null;
}

/** Null where the two do the same, and where the other does worse. */
export function contrastOf(program: string, sibling: Sibling, here: Ending, there: Ending): Contrast | null {
  const cured = curedFaults(program, here.faults, there.faults);
  if (!cured || here.end === "input" || there.end === "input") return null;
  const hasAnswer = there.answers.length > 0;
  if (there.end !== "error") {
    if (here.end === "error" && here.answers.length === 0 && (hasAnswer || there.end === "done"))
      return { words: prose`this query raises no error, and ${resultIn(there)}.`, symptom: "run" };
    if (here.end === "error" && (there.end === "done" || there.answers.length > here.answers.length))
      return { words: ["this query raises no error."], symptom: "run" };
    if (hasFailed(here) && hasAnswer) return { words: prose`this query ${resultIn(there)}.`, symptom: "run" };
  }
  const directive = cured.find(({ code }) => code.startsWith("directive-"));
  if (directive) {
    const { line } = locator(program)(directive.from);
    return { words: prose`the directive on line ${line} succeeds.`, symptom: "run" };
  }
  if (there.end === "error" || here.end === "error" || (here.answers.length > 0 && !hasAnswer)) return null;
  // Only a run that is far shorter there shows that this one has lost its way.
  if (here.end === "limit" && here.answers.length === 0 && hasAnswer && there.steps < SHORT_RUN / 10)
    return { words: prose`this query soon ends, and ${resultIn(there)}.`, symptom: "difference" };
  // Nobody is in SWI by default, and nobody there wants codes for their text or 3.0 for their 3.
  const words =
    sibling === "prolog"
      ? otherCount(here, there)
      : (otherAnswers(here, there) ?? otherCount(here, there) ?? otherOutput(here, there));
  return words && { words, symptom: "difference" };
}
