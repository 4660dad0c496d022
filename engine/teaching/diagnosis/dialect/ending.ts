// How a short run ends, in a form that can be compared between two dialects.

import type { Notation } from "../../../core/syntax/notation.ts";
import type { Diagnostic } from "../../../core/syntax/source.ts";
import { writeTerm } from "../../../core/syntax/writer.ts";
import { PROLOGS } from "../../../dialects/registry.ts";
import { answerWriting, bindingsOf } from "../../../session/answer.ts";
import { isError } from "../../../session/dialect-offer.ts";
import type { Pausable } from "../../../session/pausable.ts";
import { Session, type Setup } from "../../../session/session.ts";

export const SHORT_RUN = 30_000;
const MOST_ANSWERS = 100;
const ROOM = { shown: 60, compared: 2000, output: 20_000 };
const OPERAND_OF_EQUALS = 699;
/** Compiled library predicates are shared, and must not be compiled under the flags of a mixed dialect. */
const NEVER = { steps: Infinity, uses: Infinity };

export interface Piece {
  readonly text: string;
  /** Equal for two pieces that differ only in how they are printed. */
  readonly key: string;
}

export interface Ending {
  /** The bindings of each answer. */
  readonly answers: readonly (readonly Piece[])[];
  /** The lines of the output. */
  readonly lines: readonly Piece[];
  /** It is "more" if it has as many answers as were wanted. */
  readonly end: "done" | "error" | "more" | "limit" | "input";
  /** Clauses that could not be read, and directives that went wrong. */
  readonly faults: readonly Diagnostic[];
  readonly steps: number;
}

const withoutErrors = (text: string) => text.replace(/\berror\(.*/, "error");

function bindingsIn({ variables, world }: Session, common: Notation): Piece[] {
  const own = { ...answerWriting(variables, world.notation), priority: OPERAND_OF_EQUALS, room: ROOM.shown };
  const shared = { ...answerWriting(variables, common), room: ROOM.compared };
  return bindingsOf(variables).map(({ name, value }) => ({
    text: `${name} = ${writeTerm(value, own)}`,
    key: `${name} = ${withoutErrors(writeTerm(value, shared))}`,
  }));
}

/** The dialects number variables differently, and differ in the spaces and brackets round an operator. */
function linesOf(output: string): Piece[] {
  return output
    .slice(0, ROOM.output)
    .split("\n")
    .map((text) => ({ text, key: withoutErrors(text).replace(/\b_\w+|[\s()]/g, "") }))
    .filter(({ key }) => key !== "");
}

export function* endingOf(setup: Setup, wanted: number): Pausable<Ending> {
  const session = new Session({ ...setup, compileAfter: NEVER });
  const common = PROLOGS.prolog.notation();
  const answers: Piece[][] = [];
  let end: Ending["end"] | null = null;
  while (end === null) {
    const outcome = session.advance(500);
    if (outcome === "answer") answers.push(bindingsIn(session, common));
    if (outcome === "done" || outcome === "error" || outcome === "input") end = outcome;
    else if (answers.length >= Math.min(wanted, MOST_ANSWERS)) end = "more";
    else if (session.steps > SHORT_RUN) end = "limit";
    yield;
  }
  const faults = session.diagnostics.filter((each) => isError(each) || each.code === "directive-failed");
  return { answers, lines: linesOf(session.world.output.text), end, faults, steps: session.steps };
}

const keyOf = (pieces: readonly Piece[]) => pieces.map(({ key }) => key).join("\n");

/** Equal for two runs that end alike. */
export function digestOf({ answers, lines, end, faults }: Ending): string {
  return JSON.stringify([answers.map(keyOf), end === "limit" ? "" : keyOf(lines), end, faults.length]);
}
