// The page's one way into the engine. No call works for longer than a slice, so Stop is never kept waiting.

import { adviceFor, glossaryOf } from "../../engine/teaching/diagnosis/advice.ts";
import { DIALECTS, type DialectName } from "../../engine/dialects/index.ts";
import type { Exported, ExportRequest } from "../../engine/inspection/export/index.ts";
import type { Step } from "../../engine/inspection/record/record.ts";
import { RecordedSession, type Target } from "../../engine/inspection/recorded-session.ts";
import { setupFrom, type Options } from "../../engine/session/options.ts";
import { declaredWorld, outlineOf } from "../../engine/session/outline.ts";
import { unifyTexts } from "../../engine/inspection/views/unify/typed-terms.ts";
import { boxesAt } from "../../engine/inspection/views/boxes/diagram.ts";
import type { TraceRequest } from "../../engine/inspection/views/boxes/trace.ts";
import { firstDifference } from "../../engine/inspection/views/difference.ts";
import type { Setup } from "../../engine/session/session.ts";
import { logicAt } from "../../engine/inspection/views/logic.ts";
import { proofAt } from "../../engine/inspection/views/proof.ts";
import type { Viewer } from "../../engine/inspection/views/snapshot.ts";
import { skipFrom, strideFrom, type Skip, type Stride } from "../../engine/inspection/views/stops.ts";
import type { UnifyOptions, UnifyView } from "../../engine/inspection/views/unify/pairs.ts";
import { unificationAt } from "../../engine/inspection/views/unify/sources.ts";
import { whyNotAt } from "../../engine/inspection/views/why-not.ts";
import { chunkLoader } from "../ui/chunks/load-chunk.ts";
import { cancelBackground, runInBackground } from "./background.ts";
import { setupFor } from "./libraries.ts";
import { comparedViewer, practiceOn } from "./practice.ts";
import { treesOf } from "./trees.ts";
import { walkAt, walkViewer } from "./walk.ts";

const SLICE_MS = 20;
const STEPS_BETWEEN_CLOCKS = { plain: 200, fast: 1000 };
const OUTPUT_SHOWN = 20_000;

type Replies = (string | null)[];

const replayOf = async (options: Options, replies: Replies): Promise<Setup> => ({
  ...(await setupFor(options)),
  inputQueue: { isInteractive: true, replies },
});
/** Not needed for the first answer, so not fetched before it. */
const diagnosis = chunkLoader(() => import("../../engine/teaching/diagnosis/index.ts"));
const testing = chunkLoader(() => import("../../engine/teaching/tests/run-tests.ts"));
const dialects = chunkLoader(() => import("../../engine/teaching/diagnosis/dialect/index.ts"));
const exporting = chunkLoader(() => import("../../engine/inspection/export/index.ts"));

let session: RecordedSession;
let setup: Setup;
/** The run before this one, for as long as they are still to be compared. */
let previous: Viewer | null = null;

export const engine = {
  /** Takes a lock, and keeps it for as long as the worker lives. */
  hold: (lock: string) =>
    new Promise<void>(
      (resolve, reject) =>
        void navigator.locks.request(lock, () => new Promise(() => resolve())).catch(reject),
    ),

  outline: (options: Options) =>
    runInBackground("outline", async () => outlineOf(await setupFor({ ...options, query: "" }), adviceFor)),
  glossary: (options: Options) =>
    runInBackground("glossary", async () => glossaryOf(await setupFor({ ...options, query: "" }, true))),
  tests: (options: Options) =>
    runInBackground("tests", async () => (await testing()).runTests(await setupFor(options, true))),

  async start(options: Options, replies: Replies, keepsPrevious = false) {
    cancelBackground("hints");
    cancelBackground("dialect");
    setup = await replayOf(options, replies);
    previous = keepsPrevious ? (session?.viewer ?? null) : null;
    session = new RecordedSession(setup);
    return DIALECTS[options.dialect ?? "prolog"].verdicts;
  },

  /** Starts the same run again, with nothing of it done. */
  rewind(replies: Replies) {
    session = new RecordedSession({ ...setup, inputQueue: { ...setup.inputQueue, replies } });
  },

  /** The first step up to `until` in which this run differs from the one that `start` has kept. */
  async departure(until: number) {
    const viewers = [previous, session.viewer].filter((viewer) => viewer !== null);
    previous = null;
    return viewers.length < 2 ? null : runInBackground("departure", () => firstDifference(viewers, until));
  },

  debugging: () => session.debugging(),

  /** Works towards the target for one slice, and to `stepLimit` at most. */
  advance(target: Target, stepLimit: number, answersKnown: number) {
    const deadline = performance.now() + SLICE_MS;
    while (!session.hasReached(target) && session.steps < stepLimit && performance.now() < deadline) {
      const toTarget = session.record ? Math.max(1, target.length - session.record.length) : Infinity;
      session.advance(
        Math.min(
          STEPS_BETWEEN_CLOCKS[session.isFast ? "fast" : "plain"],
          stepLimit - session.steps,
          toTarget,
        ),
      );
    }
    return { progress: session.progress(answersKnown), hasReached: session.hasReached(target) };
  },

  diagnose: (options: Options, replies: Replies, answers: number) =>
    runInBackground("hints", async () =>
      (await diagnosis()).diagnose(await replayOf(options, replies), answers),
    ),

  dialectOffer: (options: Options, replies: Replies, answers: number) =>
    runInBackground("dialect", async () =>
      (await dialects()).dialectOffer(await replayOf(options, replies), answers),
    ),

  askWhy: (options: Options, replies: Replies, symptom: "failure" | "loop") =>
    runInBackground("why", async () => (await diagnosis()).askWhy(await replayOf(options, replies), symptom)),

  ...practiceOn(() => session),
  ...treesOf((name) =>
    name.kind === "compared"
      ? comparedViewer(name.side)
      : name.kind === "walk"
        ? walkViewer()
        : session?.viewer,
  ),
  walkAt,

  stopAsking: () => cancelBackground("why"),

  reply: (text: string | null) => session.reply(text),

  stride: (from: number, count: number, stride: Stride) =>
    session.record ? strideFrom(session.record, from, count, stride) : 0,

  skip: (from: number, skip: Skip) =>
    viewing(from, (step, { record, calls }) => skipFrom(record, calls, step.number, skip)),

  /** `revealed` is the furthest step whose output may be shown. */
  look(cursor: number, revealed: number, detail: number) {
    const { record, viewer, output } = session;
    const lengthAt = (step: number) =>
      record && step < record.length ? record.steps[step].outputLength : output.length;
    const [now, end] = [lengthAt(cursor), lengthAt(Math.max(cursor, revealed))];
    const start = Math.max(0, now - OUTPUT_SHOWN);
    return {
      snapshot: viewer?.snapshot(cursor, detail) ?? null,
      shownUntil: Math.min(revealed, record?.length ?? 0),
      output: {
        skipped: start,
        written: output.slice(start, now),
        later: output.slice(now, Math.min(end, now + OUTPUT_SHOWN)),
      },
    };
  },

  whyNot: (cursor: number) => viewing(cursor, (step, { printer }) => whyNotAt(step, printer)),
  boxes: (cursor: number) => viewing(cursor, (step, { calls, printer }) => boxesAt(step, calls, printer)),
  logic: (cursor: number) => viewing(cursor, (step, { printer }) => logicAt(step, printer)),
  cost: (cursor: number, until: number) => viewing(cursor, (step, { cost }) => cost.view(step.number, until)),

  trace: (cursor: number, request: TraceRequest) =>
    viewing(request.until, (last, { trace }) => trace.view(cursor, { ...request, until: last.number })),

  proof: (cursor: number, until: number, listed: number) =>
    viewing(cursor, (step, { calls, printer }) => proofAt(step.number, until, listed, calls, printer)),

  unification: (cursor: number, isCanonical: boolean) =>
    viewing(cursor, (step, { printer }) => unificationAt(step.number, isCanonical, printer)),

  unifyTexts: (
    texts: string[],
    program: string,
    dialect: DialectName,
    options: UnifyOptions,
    index: number,
  ) => unifyTexts(texts, setupFrom({ program, dialect, query: "" }), options, index),

  async export(order: ExportRequest, terms: UnifyView | null): Promise<Exported> {
    const { exportRun, exportTerms } = await exporting();
    if (order.subject === "terms") return exportTerms(terms, order);
    return (
      viewing(order.cursor, (step, viewer) => exportRun(viewer, { ...order, cursor: step.number })) ?? {
        text: null,
        remark: "The query could not be started.",
      }
    );
  },

  async translation(program: string, dialect: DialectName) {
    const world = await runInBackground("translation", () =>
      declaredWorld(setupFrom({ program, dialect, query: "" })),
    );
    return (world && DIALECTS[dialect].toProlog?.(world)) ?? "";
  },
};

/** A request may be from before the run was replaced, so its step need not exist. */
function viewing<View>(number: number, project: (step: Step, viewer: Viewer) => View): View | null {
  const viewer = session?.viewer;
  return viewer ? project(viewer.record.steps[Math.min(number, viewer.record.length)], viewer) : null;
}

export type Engine = typeof engine;
