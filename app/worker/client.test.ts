import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { ask, endWorker, EngineLost, onEngineLost } from "./client.ts";
import { fakeWorkers } from "./testing.ts";

const start = (dialect = "prolog") =>
  ask((engine) => engine.start({ program: "", query: "true", dialect }, []));

function losses() {
  const reasons = [];
  onTestFinished(onEngineLost((reason) => reasons.push(reason)));
  return reasons;
}

let workers;
beforeEach(() => void (workers = fakeWorkers()));
afterEach(() => {
  endWorker("The test is over.");
  vi.unstubAllGlobals();
});

test("the first call starts a worker, and later calls share it", async () => {
  expect(workers).toHaveLength(0);
  expect(await Promise.all([start(), start("swi")])).toMatchObject([{ no: "no" }, { no: "false" }]);
  expect(workers).toHaveLength(1);
});

test("a call that throws is rejected with its own error, and the worker stays", async () => {
  const reasons = losses();
  const error = await start("cobol").catch((error) => error);
  expect(error.message).toMatch(/dialect must be one of/);
  expect(error).not.toBeInstanceOf(EngineLost);
  await start();
  expect([workers.length, reasons]).toEqual([1, []]);
});

test("a crash rejects every waiting call, and the next call gets a new worker", async () => {
  const reasons = losses();
  await start();
  workers[0].isStuck = true;
  const waiting = Promise.allSettled([start(), start()]);
  workers[0].crash();
  expect(await waiting).toEqual(Array(2).fill({ status: "rejected", reason: expect.any(EngineLost) }));
  expect(reasons).toEqual([expect.stringContaining("crashed")]);
  expect(await start()).toMatchObject({ no: "no" });
  expect(workers.map(({ isTerminated }) => isTerminated)).toEqual([true, false]);
});

test("a late error from a worker that was ended does not end its successor", async () => {
  await start();
  endWorker("Stuck.");
  await start();
  const reasons = losses();
  workers[0].crash();
  expect([workers[1].isTerminated, reasons]).toEqual([false, []]);
});

test("a worker that dies without an event is noticed when its lock comes free", async () => {
  const requests = [];
  const request = async (name, onGranted) => {
    if (requests.push({ name, onGranted }) === 1) await onGranted();
  };
  vi.stubGlobal("navigator", { locks: { request } });
  const reasons = losses();
  await start();
  await expect.poll(() => requests.length).toBe(2);
  const [ofWorker, ofPage] = requests;
  expect([ofPage.name, reasons]).toEqual([ofWorker.name, []]);
  ofPage.onGranted();
  expect(reasons).toEqual([expect.stringContaining("crashed")]);
});

test("a listener hears why the worker was ended, until it is removed", () => {
  const listener = vi.fn();
  const remove = onEngineLost(listener);
  endWorker("First.");
  remove();
  endWorker("Second.");
  expect(listener.mock.calls).toEqual([["First."]]);
});
