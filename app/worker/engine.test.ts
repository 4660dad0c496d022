import { beforeEach, expect, test } from "vitest";
import { codeText } from "../../engine/session/prose.ts";
import { engine } from "./engine.ts";
import { countingClock } from "./testing.ts";

const EVERYTHING = { answers: Infinity, length: Infinity };
const LOOP = { program: "loop :- loop.", query: "loop" };

const start = (query, program = "", replies = []) => engine.start({ program, query }, replies);
const texts = ({ answers }) => answers.map(({ bindings }) => bindings.map(codeText).join(", "));

async function reach(target = EVERYTHING, answersKnown = 0) {
  for (;;) {
    const { progress, hasReached } = await engine.advance(target, Infinity, answersKnown);
    if (hasReached) return progress;
  }
}

beforeEach(countingClock);

test("an endless search comes back after a slice, and the next slice goes on from there", async () => {
  await engine.start(LOOP, []);
  const [first, second] = [
    await engine.advance(EVERYTHING, Infinity, 0),
    await engine.advance(EVERYTHING, Infinity, 0),
  ];
  expect([first.hasReached, second.hasReached]).toEqual([false, false]);
  expect(second.progress.steps).toBeGreaterThan(first.progress.steps);
});

test("a slice ends exactly at the step limit", async () => {
  await engine.start(LOOP, []);
  expect(await engine.advance(EVERYTHING, 333, 0)).toMatchObject({
    hasReached: false,
    progress: { steps: 333 },
  });
});

test("a long program takes more than a slice to load", async () => {
  await start("fact(29999)", Array.from({ length: 30_000 }, (_, i) => `fact(${i}).`).join("\n"));
  expect(await engine.advance(EVERYTHING, Infinity, 0)).toMatchObject({
    hasReached: false,
    progress: { steps: 0 },
  });
  expect((await reach()).answers).toHaveLength(1);
});

test("only the answers that the page lacks are sent", async () => {
  await start("between(1, inf, N)");
  expect(texts(await reach({ answers: 2, length: Infinity }))).toEqual(["N = 1", "N = 2"]);
  expect(texts(await reach({ answers: 4, length: Infinity }, 2))).toEqual(["N = 3", "N = 4"]);
});

test("replies from a link are replayed, and the run asks when they are used up", async () => {
  await start("read(A), read(B)", "", ["one."]);
  expect(await reach()).toMatchObject({ wanted: "term", answers: [] });
  engine.reply("two.");
  expect(texts(await reach())).toEqual(["A = one, B = two"]);
});

test("output is split at the cursor, and what is not revealed is left out", async () => {
  await start("member(X, [a, b, c]), write(X)");
  const [first, second] = (await reach()).answers.map(({ place }) => place.step);
  expect(engine.look(first, second, 1, null).output).toEqual({ skipped: 0, written: "a", later: "b" });
});

test("of a long output only the end is sent", async () => {
  await start('format("~*c", [25000, 0\'x]), write(end)');
  const { length } = await reach();
  const { skipped, written } = engine.look(length, length, 1, null).output;
  expect([skipped, written.length, written.slice(-4)]).toEqual([5003, 20_000, "xend"]);
});

test("a request for a step of an earlier, longer run gets the last step", async () => {
  await start("p(X)", "p(1).");
  const { length } = await reach();
  expect(await engine.boxes(length + 500)).toEqual(await engine.boxes(length));
  expect(await engine.boxes(length)).not.toBeNull();
});

test("a query that cannot be read has an error, and nothing to look at", async () => {
  await start("p(");
  expect(await reach()).toMatchObject({ end: "error", length: 0, error: { inQuery: expect.any(Object) } });
  expect([engine.look(0, 0, 1, null).snapshot, await engine.boxes(0), engine.stride(0, 1, "step")]).toEqual([
    null,
    null,
    0,
  ]);
});

test("a new run abandons the hints for the old one", async () => {
  expect((await engine.diagnose(LOOP, [], Infinity)).hints).not.toEqual([]);
  const abandoned = engine.diagnose(LOOP, [], Infinity);
  await start("true");
  expect(await abandoned).toBeNull();
});
