import { beforeEach, expect, test, vi } from "vitest";
import { ask } from "../../worker/client.ts";
import { engine } from "../../worker/engine.ts";
import { countingClock } from "../../worker/testing.ts";
import { newWorkspace } from "../workspace/workspace.ts";
import { begin, enqueue, interrupt, moveCursor, search, settled } from "./driver.ts";
import { AT_REST, useRun } from "./store.ts";

vi.mock("../../worker/client.ts");

const { getState } = useRun;
const searchAll = () => search({ answers: Infinity, length: Infinity }, new AbortController().signal);

beforeEach(() => {
  countingClock();
  vi.mocked(ask).mockImplementation(async (question) => question(engine));
  useRun.setState(AT_REST);
});

test("a command waits for the one before it", async () => {
  const log = [];
  enqueue(() => new Promise((resolve) => setTimeout(resolve)).then(() => log.push("slow")));
  enqueue(async () => log.push("quick"));
  await settled();
  expect(log).toEqual(["slow", "quick"]);
});

test("an interruption tells the command at work, drops those that wait, and spares later ones", async () => {
  const log = [];
  enqueue(async (signal) => {
    interrupt();
    enqueue(async () => log.push("later"));
    log.push(signal.aborted ? "told" : "not told");
  });
  enqueue(async () => log.push("waiting"));
  await settled();
  await settled();
  expect(log).toEqual(["told", "later"]);
});

test("a command that throws is reported, and the next one still runs", async () => {
  const next = vi.fn();
  useRun.setState({ isRunning: true });
  enqueue(() => Promise.reject(new Error("Broken.")));
  enqueue(next);
  await settled();
  expect(getState()).toMatchObject({ loss: "Broken.", isRunning: false });
  expect(next).toHaveBeenCalledOnce();
});

test("moves of the cursor during a request collapse into one request for the last", async () => {
  await begin(newWorkspace({ program: "", query: "between(1, 9, N)" }), []);
  await searchAll();
  const look = vi.spyOn(engine, "look");
  await Promise.all([1, 2, 3, 4].map(moveCursor));
  expect(look.mock.calls.map(([cursor]) => cursor)).toEqual([1, 4]);
  expect(getState().snapshot.number).toBe(4);
});

test("an endless search pauses at its budget, and the next gets as many steps again", async () => {
  await begin(newWorkspace({ program: "loop :- loop.", query: "loop" }), []);
  for (const steps of [100_000_000, 200_000_000]) {
    expect(await searchAll()).toBe(false);
    expect(getState()).toMatchObject({ halt: "budget", isRunning: false, progress: { steps } });
  }
});
