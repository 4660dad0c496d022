// What a change to a program does to a run.

import type { Pausable } from "../../session/pausable.ts";
import { nodeKey } from "../../inspection/record/record.ts";
import type { RecordedSession } from "../../inspection/recorded-session.ts";
import type { Setup } from "../../session/session.ts";
import { firstDifference } from "../../inspection/views/difference.ts";
import type { Viewer } from "../../inspection/views/snapshot.ts";
import { code, counted, prose, type Prose } from "../../session/prose.ts";
import { boundedRun, type Outcome } from "./bounded-run.ts";

export interface Side {
  readonly outcome: Outcome;
  readonly length: number;
  readonly inferences: number;
  readonly nodes: number;
  readonly choicePoints: number;
  /** The counts of steps, nodes and choice points are of the record only. */
  readonly isCutShort: boolean;
  /** The node at which the runs part. */
  readonly parting: string | null;
}

export interface Comparison {
  readonly sides: readonly Side[];
  /** Null if the records are alike. */
  readonly firstDifference: number | null;
  readonly summary: Prose;
}

function onlyIn(answers: readonly string[], others: readonly string[]): string[] {
  return [...new Set(answers)].filter((answer) => !others.includes(answer));
}

function listOf(verb: string, answers: string[]): Prose {
  const more = answers.length > 3 ? ` and ${answers.length - 3} more` : "";
  return answers.length > 0 ? prose`${verb}: ${code(answers.slice(0, 3).join("; "))}${more}. ` : [];
}

const ENDINGS = {
  done: "ends",
  more: "has ever more answers",
  limit: "comes to no end",
  error: "ends in an error",
};

function changeOfAnswers(before: Outcome, after: Outcome): Prose {
  // A run that was cut short may yet find what the other has.
  const isCutShort = ({ end }: Outcome) => end === "more";
  const lost = isCutShort(after) ? [] : onlyIn(before.answers, after.answers);
  const gained = isCutShort(before) ? [] : onlyIn(after.answers, before.answers);
  if (lost.length + gained.length > 0) return [...listOf("Lost", lost), ...listOf("Gained", gained)];
  const at = before.answers.findIndex((answer, i) => answer !== after.answers[i]);
  if (isCutShort(before) || isCutShort(after))
    return [at < 0 ? "The same answers so far. " : `The answers differ from number ${at + 1} on. `];
  const repeats = after.answers.length - before.answers.length;
  if (repeats !== 0)
    return [
      `The same answers, with ${counted(Math.abs(repeats), "repeat")} ${repeats < 0 ? "fewer" : "more"}. `,
    ];
  return [at < 0 ? "The same answers. " : "The same answers, in another order. "];
}

function differInCutsOnly(setups: Setup[]): boolean {
  const [was, is] = setups.map(({ program, query }) => `${program}. ${query}.`.replace(/\s+/g, ""));
  const withoutCuts = (text: string) => text.replace(/!,|(,|:-)!(?=[.);])/g, "");
  return was !== is && withoutCuts(was) === withoutCuts(is);
}

function summaryOf([before, after]: Outcome[], setups: Setup[]): Prose {
  if (after.fault) return [after.fault];
  const ending =
    before.end === after.end
      ? ""
      : `The pinned run ${ENDINGS[before.end]}, and this one ${ENDINGS[after.end]}. `;
  const output = before.output === after.output ? "" : "The output differs. ";
  const isGreen =
    output === "" &&
    [...onlyIn(before.answers, after.answers), ...onlyIn(after.answers, before.answers)].length === 0;
  const colour = isGreen
    ? "For this query the cut is green: it loses no answer."
    : "The cut is red: it changes the result.";
  const isOfCuts = before.end === "done" && after.end === "done" && differInCutsOnly(setups);
  return prose`${changeOfAnswers(before, after)}${ending}${output}${isOfCuts ? colour : ""}`;
}

function sideOf(outcome: Outcome, session: RecordedSession, difference: number | null): Side {
  const { inferences, length, isRecordFull } = session.progress(Infinity);
  const steps = session.record?.steps ?? [];
  const parting = difference === null ? undefined : steps[difference];
  return {
    outcome,
    length,
    inferences,
    nodes: session.record?.nodes.length ?? 0,
    choicePoints: steps.filter(({ stack }, i) => (stack?.number ?? 0) > (steps[i - 1]?.stack?.number ?? 0))
      .length,
    isCutShort: isRecordFull,
    parting: parting ? nodeKey(parting.reached ?? parting.node) : null,
  };
}

export function* compare(setups: Setup[]): Pausable<{ comparison: Comparison; viewers: (Viewer | null)[] }> {
  const runs = [yield* boundedRun(setups[0]), yield* boundedRun(setups[1])];
  const viewers = runs.map(([, { viewer }]) => viewer);
  const difference = viewers.every((viewer) => viewer !== null) ? yield* firstDifference(viewers) : null;
  const comparison = {
    sides: runs.map(([outcome, session]) => sideOf(outcome, session, difference)),
    firstDifference: difference,
    summary: summaryOf(
      runs.map(([outcome]) => outcome),
      setups,
    ),
  };
  return { comparison, viewers };
}
