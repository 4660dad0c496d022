// A round of questions, on the run or on drills.

import { create } from "zustand";
import type {
  QuestionKind,
  Level,
  Position,
  Prose,
  QuestionView,
  Reply,
  Verdict,
} from "../../../engine/protocol.ts";
import { openAtStep } from "../../state/run/actions.ts";
import { enqueue, moveCursor } from "../../state/run/driver.ts";
import { differs, useRun } from "../../state/run/store.ts";
import { useDisplay } from "../../state/display.ts";
import { ask, onEngineLost } from "../../worker/client.ts";
import { edit, useWorkspace } from "../../state/workspace/store.ts";
import { rewind } from "./entry.ts";

export const DRILLS = 10;
/** How far the help goes: the reason comes first, then the hint, then the solution. */
export const HELP = { hint: 2, solution: 3 };

export interface Attempt {
  readonly kind: QuestionKind;
  /** Null if it was right at once. */
  readonly mistake: Prose | null;
}

interface PracticeState {
  readonly phase: "choosing" | "asking" | "done";
  readonly kinds: QuestionKind[];
  readonly drills: { readonly seed: number; readonly level: Level } | null;
  readonly position: Position;
  readonly question: QuestionView | null;
  /** Wrong replies to this question, and requests for help. */
  readonly slips: number;
  readonly verdict: Verdict | null;
  readonly attempts: readonly Attempt[];
  /** Where the next question is being looked for. Null once it has come. */
  readonly sought: Position | null;
  /** Why the round cannot go on until it is resumed. */
  readonly interruption: string | null;
}

const FRESH = {
  position: { step: 1, index: 0 },
  question: null,
  slips: 0,
  verdict: null,
  attempts: [],
  sought: null,
  interruption: null,
};

export const usePractice = create<PracticeState>(() => ({
  ...FRESH,
  phase: "choosing",
  kinds: ["candidates", "unify", "return", "domains"],
  drills: null,
}));
const { getState, setState } = usePractice;

function interruptRound(reason: string): void {
  const { phase, interruption } = getState();
  if (phase === "asking") setState({ interruption: interruption ?? reason });
}

onEngineLost(interruptRound);

function enqueueInRound(command: () => Promise<void>): void {
  enqueue(async () => {
    const { phase, interruption } = getState();
    if (phase === "asking" && !interruption)
      await command().catch((error: Error) => interruptRound(error.message));
  });
}

/** Also makes it the question that the worker judges replies to. */
async function fetchQuestion(from: Position) {
  const { kinds, drills } = getState();
  const next = drills
    ? from.index < DRILLS && {
        position: from,
        question: await ask((engine) =>
          engine.drill(drills.seed, drills.level, from.index, useWorkspace.getState().workspace.dialect),
        ),
      }
    : useRun.getState().source && (await ask((engine) => engine.question(kinds, from)));
  if (!drills && useRun.getState().source) await moveCursor(next ? next.position.step - 1 : Infinity);
  return next;
}

async function askFrom(from: Position): Promise<void> {
  setState({ sought: from });
  const next = await fetchQuestion(from);
  if (!next) return (finish(), keepScore());
  setState({ ...next, slips: 0, sought: null });
}

/** Runs and drills are deterministic, so a new worker comes to the same question. */
export function resume(): void {
  const { drills, position, sought } = getState();
  const { cursor, replies } = useRun.getState();
  if (drills) openAtStep(cursor, replies);
  else rewind();
  setState({ interruption: null });
  enqueueInRound(async () => void (await (sought ? askFrom(sought) : fetchQuestion(position))));
}

export function start(choice: Pick<PracticeState, "drills"> & Partial<PracticeState>): void {
  if (choice.drills) useDisplay.setState({ mode: "drills", pane: "views" });
  else rewind();
  setState({ ...FRESH, ...choice, phase: "asking", sought: FRESH.position });
  enqueueInRound(() => askFrom(FRESH.position));
}

function askNext(verdict: Verdict | null): Promise<void> {
  const { step, index } = getState().position;
  setState({ verdict });
  return askFrom({ step, index: index + 1 });
}

export function goOn(): void {
  if (getState().interruption) resume();
  enqueueInRound(() => askNext(null));
}

/** Only the first try at a question counts. */
function note(mistake: Prose | null): void {
  const { attempts, question, slips } = getState();
  if (question && slips === 0) setState({ attempts: [...attempts, { kind: question.kind, mistake }] });
}

export function submit(reply: Reply): void {
  const { question, interruption } = getState();
  if (interruption) resume();
  enqueueInRound(async () => {
    // A double click must not answer the next question too.
    const verdict = question === getState().question && (await ask((engine) => engine.judge(reply)));
    if (!verdict) return;
    if (verdict.outcome === "unreadable") return setState({ verdict });
    note(verdict.outcome === "right" ? null : verdict.reason);
    if (verdict.outcome === "right") return askNext(verdict);
    setState(({ slips }) => ({ verdict, slips: slips + 1 }));
  });
}

export function help(): void {
  note(["You asked for help."]);
  setState(({ slips }) => ({ slips: Math.max(HELP.hint, slips + 1), verdict: null }));
}

export function finish(): void {
  setState({ phase: "done", question: null });
  useDisplay.setState({ isFutureHidden: false });
}

/** An exercise counts only when its own questions have all been answered. */
function keepScore(): void {
  const { attempts, drills, kinds } = getState();
  if (!drills && attempts.length > 0 && useWorkspace.getState().workspace.exercise?.kinds === kinds)
    edit({ score: { right: attempts.filter(({ mistake }) => !mistake).length, of: attempts.length } });
}

export function chooseAgain(): void {
  rewind();
  setState({ phase: "choosing" });
}

usePractice.subscribe(({ phase, question, sought }) => {
  // The cursor moves before the next question is known.
  const hidesChoices =
    phase === "asking" &&
    (question?.kind === "return" || (sought !== null && getState().kinds.includes("return")));
  if (hidesChoices !== useDisplay.getState().hidesChoices) useDisplay.setState({ hidesChoices });
});

useDisplay.subscribe(({ mode }, before) => {
  if (mode !== before.mode && mode === "run") setState({ phase: "choosing" });
});

// The questions are about the run that was started, so they end when the text leaves it behind.
useWorkspace.subscribe(({ workspace }, before) => {
  if (getState().phase === "asking" && !getState().drills && differs(before.workspace, workspace)) finish();
});
