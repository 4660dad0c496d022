// The page's one way into the engine. No call works for longer than a slice, so Stop is never kept waiting.

import { expose } from "comlink";
import { DIALECTS, type DialectName } from "../../engine/dialects/index.ts";
import { Inquiry, type Target } from "../../engine/session/inquiry.ts";
import { setupFrom, type Options } from "../../engine/session/options.ts";
import { outlineOf } from "../../engine/session/outline.ts";
import { strideFrom, type Stride } from "../../engine/views/stops.ts";
import type { Opened } from "../../engine/views/tree/items.ts";

const SLICE_MS = 20;
const STEPS_BETWEEN_CLOCKS = 200;
const OUTPUT_SHOWN = 20_000;

let inquiry: Inquiry;

const engine = {
  outline: (program: string, dialect: DialectName) => outlineOf(setupFrom({ program, dialect, query: "" })),

  start(options: Options, replies: (string | null)[]) {
    inquiry = new Inquiry({ ...setupFrom(options), keyboard: { isInteractive: true, replies } });
    return DIALECTS[options.dialect ?? "prolog"].verdicts;
  },

  /** Works towards the target for one slice, and to `stepLimit` at most. */
  advance(target: Target, stepLimit: number, answersKnown: number) {
    const deadline = performance.now() + SLICE_MS;
    while (!inquiry.hasReached(target) && inquiry.steps < stepLimit && performance.now() < deadline) {
      inquiry.advance(Math.min(STEPS_BETWEEN_CLOCKS, stepLimit - inquiry.steps));
    }
    return { progress: inquiry.progress(answersKnown), hasReached: inquiry.hasReached(target) };
  },

  reply: (text: string | null) => inquiry.reply(text),

  stride: (from: number, count: number, stride: Stride) =>
    inquiry.record ? strideFrom(inquiry.record, from, count, stride) : 0,

  /** `revealed` is the furthest step whose output may be shown. */
  look(cursor: number, revealed: number, opened: Opened, detail: number) {
    const { record, viewer, output } = inquiry;
    const snapshot = viewer?.snapshot(cursor, opened, detail) ?? null;
    const lengthAt = (step: number) =>
      record && step < record.length ? record.steps[step].outputLength : output.length;
    const [now, end] = [lengthAt(cursor), lengthAt(Math.max(cursor, revealed))];
    const start = Math.max(0, now - OUTPUT_SHOWN);
    return {
      snapshot,
      output: {
        skipped: start,
        written: output.slice(start, now),
        later: output.slice(now, Math.min(end, now + OUTPUT_SHOWN)),
      },
    };
  },
};

export type Engine = typeof engine;

expose(engine);
