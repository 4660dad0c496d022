import { expect, test } from "vitest";
import { forAll, programs, recorded } from "../../engine/testing.ts";
import { cameraOn } from "./camera.ts";
import { layOut, NOTE_HEIGHT } from "./layout.ts";

function trees(program) {
  const { record, viewer } = recorded(program, "p2(A, B)");
  return [0.3, 0.7, 1].map((part) => viewer.snapshot(Math.floor(record.length * part)).tree);
}

test.each([
  ["tidy", Infinity],
  ["straightened", 0],
])("nothing overlaps in a %s tree", (_, room) => {
  forAll(programs, (program) => {
    for (const tree of trees(program)) {
      const areas = layOut(tree, room).map(({ x, y, columnWidth, height, bendTo, item }) => ({
        x,
        half: columnWidth / 2,
        top: bendTo,
        bottom: y + height + (item.note ? NOTE_HEIGHT : 0),
      }));
      const overlap = (a, b) =>
        a !== b && Math.abs(a.x - b.x) < a.half + b.half && a.top < b.bottom && b.top < a.bottom;
      expect(areas.filter((a) => areas.some((b) => overlap(a, b)))).toEqual([]);
    }
  });
});

test("the camera keeps the current node in view, at a legible size", () => {
  forAll(programs, (program) => {
    const placed = layOut(trees(program)[0], 600);
    const current = placed.find(({ item }) => item.isCurrent) ?? placed[0];
    const { x, y, k } = cameraOn(current, placed, { width: 600, height: 400 });
    expect(k).toBeGreaterThanOrEqual(0.85);
    expect(Math.abs(x + k * current.x - 300)).toBeLessThan(300 - (k * current.width) / 2);
    expect(Math.abs(y + k * current.y - 200)).toBeLessThan(200);
  });
});
