import { expect, test } from "vitest";
import { newWorkspace } from "../workspace/workspace.ts";
import { differs } from "./store.ts";

const source = newWorkspace({ program: "p.", query: "p" });

test.each([
  ["program", "q."],
  ["query", "q"],
  ["dialect", "swi"],
  ["settings", { ...source.settings, seed: 2 }],
])("a change of the %s puts a run out of date", (field, value) =>
  expect(differs(source, { ...source, [field]: value })).toBe(true),
);

test("a new name, bookmark or score does not", () =>
  expect(differs(source, { ...source, name: "P", bookmarks: [3], score: { right: 1, of: 2 } })).toBe(false));
