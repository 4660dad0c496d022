import { locator } from "../core/syntax/source.ts";
import { setupFrom, type Options } from "../session/options.ts";
import { runToEnd } from "../session/pausable.ts";
import { plainText } from "../session/prose.ts";
import type { Result } from "../session/result.ts";
import { unrecordedRun } from "../session/run.ts";
import { LOOP_CODES } from "./diagnosis/hints/loops.ts";
import { dialectOffer } from "./diagnosis/dialect/index.ts";
import { diagnose } from "./diagnosis/index.ts";

const EXPLAINED_STEPS = 1_000_000;

export interface Hint {
  code: string;
  message: string;
  /** Of the clause to change. If the query is to change, the line is the query's, and `inQuery` is set. */
  line: number;
  inQuery?: true;
  /** Where the mistake shows, as `steps` counts from 1. */
  step?: number;
}

/** A run that has answers and no error may be just what was wanted, whatever another dialect would do. */
function onDialect(options: Options, { end, answers, diagnostics }: Result) {
  const hasGoneWrong =
    end === "error" ||
    (end === "done" && answers.length === 0) ||
    diagnostics.some(({ severity }) => severity === "error");
  const offer = hasGoneWrong ? runToEnd(dialectOffer(setupFrom(options), options.maxAnswers)) : null;
  if (!offer || offer.symptom === "difference") return [];
  return [{ ...offer, code: "wrong-dialect", range: { from: offer.at }, step: undefined }];
}

/** Answers a query, and lists the likely mistakes in it and in the program. */
export function explain(options: Options): Result & { hints: Hint[] } {
  const result = unrecordedRun(options, options.maxSteps ?? EXPLAINED_STEPS, true);
  const { hints } = runToEnd(diagnose(setupFrom(options), options.maxAnswers));
  const hasEnded = result.end === "done" || result.end === "more";
  return {
    ...result,
    hints: [...onDialect(options, result), ...hints]
      .filter(({ code }) => !(hasEnded && LOOP_CODES.has(code)))
      .map(({ code, words, text, range, step }) => ({
        code,
        message: plainText(words),
        line: locator(options[text])(range.from).line,
        ...(text === "query" && { inQuery: true }),
        ...(step !== undefined && { step }),
      })),
  };
}
