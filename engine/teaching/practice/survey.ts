import type { Pausable } from "../../session/pausable.ts";
import { Inquiry } from "../../inspection/inquiry.ts";
import type { Setup } from "../../session/session.ts";
import { locator } from "../../core/syntax/source.ts";
import { codeText, joinCode, plainText } from "../../session/prose.ts";

/** What a query comes to, as far as a bounded run shows. */
export interface Outcome {
  readonly answers: string[];
  readonly output: string;
  readonly end: "done" | "more" | "limit" | "error";
  /** The error's term, and its cause in words. */
  readonly error?: string;
  readonly message?: string;
  /** The first error in the program's text. */
  readonly fault?: string;
}

const STEPS = 3_000_000;
const ANSWERS = 50;
const OUTPUT = 2000;

export function* survey(setup: Setup): Pausable<[Outcome, Inquiry]> {
  const inquiry = new Inquiry(setup);
  while (!inquiry.hasReached({ answers: ANSWERS, length: Infinity }) && inquiry.steps < STEPS) {
    inquiry.advance(500);
    yield;
  }
  const { answers, end, error, diagnostics } = inquiry.progress(0);
  const fault = diagnostics.find(({ severity }) => severity === "error");
  const outcome: Outcome = {
    answers: answers.map(({ bindings }) => codeText(joinCode(bindings)) || setup.dialect.verdicts.yes),
    output: inquiry.output.slice(0, OUTPUT),
    end: end ?? (answers.length >= ANSWERS ? "more" : "limit"),
    ...(fault && { fault: `Line ${locator(setup.program)(fault.from).line} has an error. ${fault.message}` }),
    ...(error && { error: error.term, message: plainText(error.words) }),
  };
  return [outcome, inquiry];
}
