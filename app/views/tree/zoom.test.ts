import { expect, test } from "vitest";
import { drawing } from "../../../engine/inspection/drawing/testing.ts";
import { recorded } from "../../../engine/testing.ts";
import { entered, narrowed, nearestTo } from "./zoom.ts";

test("zooming in on any mark comes to its words", () => {
  const draw = drawing(
    recorded(
      "pick([]).\npick([X|T]) :- member(X, [1,2,3]), pick(T).",
      "pick([A,B,C,D,E]), A+B+C+D+E > 14",
      {},
      20_000,
    ),
  );
  for (const at of [
    [30, 300],
    [400, 100],
    [780, 600],
  ]) {
    let view = draw();
    let part = view.marks[0];
    expect(view.extent).not.toBe("words");
    for (let level = 1; level <= 5 && view.extent !== "words"; level++) {
      const mark = nearestTo(
        at,
        view.marks.filter(({ id }) => part.id <= id && id < part.end),
      );
      part = narrowed(part, mark, view.marks);
      expect([part.id <= mark.entry, mark.entry < part.end]).toEqual([true, true]);
      view = draw({ zoom: { ...part, level } });
    }
    expect(view.extent).toBe("words");
  }
});

test("a part beside the one in view takes its place", () => {
  const [whole, left, right] = [
    { id: 0, end: 90 },
    { id: 1, end: 30 },
    { id: 30, end: 60 },
  ];
  expect(entered([whole, left], right)).toEqual([whole, right]);
});
