import { expect, test } from "vitest";
import { steps } from "../../../engine/index.ts";
import { COMMENTARY, WALK } from "./walk.ts";

test("the commentary follows the run, which takes all seven steps", () => {
  const taken = steps(WALK).steps.map(({ step }) => step);
  expect(COMMENTARY.map(([step]) => step)).toEqual([null, ...taken]);
  expect(new Set(taken).size).toBe(7);
});
