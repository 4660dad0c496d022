import { expect, test } from "vitest";
import { areaOf, layOut } from "../../../engine/inspection/drawing/layout.ts";
import { forAll, programs, recorded } from "../../../engine/testing.ts";
import { cameraOn } from "./camera.ts";

function trees(program) {
  const { record, viewer } = recorded(program, "p2(A, B)");
  return [0.3, 0.7, 1].map((part) => viewer.tree(Math.floor(record.length * part)));
}

const overlap = (a, b) =>
  a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

test.each([
  ["tidy", Infinity],
  ["straightened", 0],
])("in a %s tree nothing overlaps, and a frame holds just its own items", (_, room) => {
  forAll(programs, (program) => {
    for (const tree of trees(program)) {
      const { items, frames } = layOut(tree, room);
      const areas = items.map(areaOf);
      expect(areas.filter((a) => areas.some((b) => overlap(a, b)))).toEqual([]);
      expect(
        areas.map((area) => frames.filter((frame) => overlap(frame, area)).map(({ key }) => key)),
      ).toEqual(tree.map((item) => item.frames.map(({ key }) => key)));
    }
  });
});

test("the camera keeps the current node in view, at a legible size", () => {
  forAll(programs, (program) => {
    const layout = layOut(trees(program)[0], 600);
    const current = layout.items.find(({ item }) => item.isCurrent) ?? layout.items[0];
    const { x, y, k } = cameraOn(current, layout, { width: 600, height: 400 });
    expect(k).toBeGreaterThanOrEqual(0.85);
    expect(Math.abs(x + k * current.x - 300)).toBeLessThan(300 - (k * current.width) / 2);
    expect(Math.abs(y + k * current.y - 200)).toBeLessThan(200);
  });
});
