import { beforeEach, expect, test } from "vitest";
import { cancelBackground, runInBackground } from "./background.ts";
import { countingClock } from "./testing.ts";

/** Work that takes several slices, and notes each of its turns in `log`. */
function* work(name, log = []) {
  for (let turn = 0; turn < 100; turn++) yield void log.push(name);
  return name;
}

beforeEach(countingClock);

test("work of different kinds takes turns, and each gives its result", async () => {
  const log = [];
  const both = ["hints", "outline"].map((kind) => runInBackground(kind, () => work(kind, log)));
  expect(await Promise.all(both)).toEqual(["hints", "outline"]);
  expect(log.indexOf("outline")).toBeLessThan(log.lastIndexOf("hints"));
});

test("newer work of a kind replaces the older, which takes no further turn", async () => {
  const log = [];
  const older = runInBackground("hints", () => work("older", log));
  await Promise.resolve();
  const newer = runInBackground("hints", () => work("newer", log));
  expect(await Promise.all([older, newer])).toEqual([null, "newer"]);
  expect(log[0]).toBe("older");
  expect(log.slice(log.indexOf("newer"))).not.toContain("older");
});

test("older work whose code arrives late does not displace the newer", async () => {
  const log = [];
  let arrive;
  const older = runInBackground("why", () => new Promise((resolve) => (arrive = resolve)));
  const newer = runInBackground("why", () => work("newer"));
  arrive(work("older", log));
  expect(await Promise.all([older, newer])).toEqual([null, "newer"]);
  expect(log).toEqual([]);
});

test("cancelling one kind leaves the others at work", async () => {
  const both = ["why", "checks"].map((kind) => runInBackground(kind, () => work(kind)));
  cancelBackground("why");
  expect(await Promise.all(both)).toEqual([null, "checks"]);
});

test("work that throws after its first slice rejects", async () => {
  const failing = runInBackground("checks", function* () {
    yield* work("checks");
    throw new Error("Broken.");
  });
  await expect(failing).rejects.toThrow("Broken.");
});
