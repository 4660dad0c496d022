import { expect, test } from "vitest";
import { recorded } from "../../../testing.ts";
import { searchSource } from "./search-source.ts";

test("a renamed variable in the note on a dead end keeps its subscript", () => {
  const { viewer, record } = recorded("p(_, [H|T]) :- q(H, T).", "p(a, [])");
  const { entries, words } = searchSource(viewer.printer, record.length);
  const spans = entries.flatMap((entry) => words.note(entry).long);
  expect(spans.filter(({ suffix }) => suffix).map(({ text }) => text)).toEqual(["H1", "T1"]);
});
