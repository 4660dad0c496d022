import { expect, test } from "vitest";
import type { TermNode } from "../../../../engine/protocol.ts";
import { fitTable, fitTree, layOut, LEAST_SCALE } from "./fitting.ts";

const treeOf = (size: number, children: number) =>
  Array.from({ length: size }, (_, id): TermNode => {
    const parent = id === 0 ? null : Math.floor((id - 1) / children);
    return { id, parent, label: "node", isVariable: false, isTail: false };
  });
const ROOM = { width: 300, height: 200 };

test("a tree that fits is left whole", () => {
  const nodes = treeOf(7, 2);
  expect(fitTree(nodes, ROOM)).toBe(nodes);
});

test.each([1, 2, 30])("a large tree with %i children a node keeps the top that fits", (children) => {
  const top = fitTree(treeOf(300, children), ROOM);
  const { width, height } = layOut(top);
  expect(Math.max(width / ROOM.width, height / ROOM.height) * LEAST_SCALE).toBeLessThanOrEqual(1);
  expect(top.length).toBeGreaterThan(4);
  expect(top.at(-1)?.label).toBe("…");
});

test("a table first takes smaller text, and then loses columns", () => {
  const table = { header: null, rows: [Array.from({ length: 5 }, () => [{ text: "coffee" }])] };
  expect(fitTable(table, 400, 13)).toEqual({ count: 5, fontSize: 13 });
  expect(fitTable(table, 271, 13)).toEqual({ count: 5, fontSize: expect.closeTo(12) });
  expect(fitTable(table, 160, 13)).toEqual({ count: 3, fontSize: 11 });
});
