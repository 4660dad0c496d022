import { expect, test } from "vitest";
import { trace } from "../../../index.ts";
import { forAll, programs, recorded } from "../../../testing.ts";
import { codeText } from "../../../session/prose.ts";
import { PORTS } from "./calls.ts";
import { boxesAt } from "./diagram.ts";

const program = "tea(a). tea(b). spill :- throw(up).";

test.each([
  [
    "tea(X), X == b",
    "1 call tea(X), ?1 exit tea(a), 1 call a==b, 1 fail a==b, 1 redo tea(a), 1 exit tea(b), 1 call b==b, 1 exit b==b",
  ],
  ["\\+ tea(a)", "1 call \\+ tea(a), 2 call tea(a), 2 exit tea(a), 1 fail \\+ tea(a)"],
  [
    "(1 < 2, 2 < 1 -> fail ; true)",
    "1 call 1<2, 1 exit 1<2, 1 call 2<1, 1 fail 2<1, 1 call true, 1 exit true",
  ],
  ["once(tea(X))", "1 call once(tea(X)), 2 call tea(X), ?2 exit tea(a), 1 exit once(tea(a))"],
  ["maplist(tea, [b])", "1 call maplist(tea,[b]), 2 call tea(b), 2 exit tea(b), 1 exit maplist(tea,[b])"],
  [
    "catch(spill, B, true)",
    "1 call catch(spill,B,true), 2 call spill, 3 call throw(up), 3 exception throw(up), 2 exception spill, 2 call true, 2 exit true, 1 exit catch(spill,up,true)",
  ],
])("the trace of %s", (query, expected) => {
  const { ports } = trace({ program, query });
  expect(
    ports.map(({ open, depth, port, goal }) => `${open ? "?" : ""}${depth} ${port} ${goal}`).join(", "),
  ).toBe(expected);
});

test("the library is traced inside on request", () => {
  const calls = (stepIntoLibrary) =>
    trace({ program, query: "append([a], [], L)", stepIntoLibrary }).ports.filter(
      ({ port }) => port === "call",
    );
  expect([calls(false).length, calls(true).length]).toEqual([1, 2]);
});

test.each([false, true])(
  "boxes nest, and only one that was left open is redone (library open: %s)",
  (stepIntoLibrary) => {
    forAll(programs, (text) => {
      const [inside, open] = [[], new Set()];
      for (const { port, box, depth, open: isOpen } of trace({
        program: text,
        query: "p2(A, B)",
        stepIntoLibrary,
      }).ports) {
        if (port === "redo") expect(open.delete(box)).toBe(true);
        if (port === "call" || port === "redo") expect(inside.push(box)).toBe(depth);
        else expect(inside.pop()).toBe(box);
        if (isOpen) open.add(box);
      }
      expect(inside).toEqual([]);
    });
  },
);

test("the lines that led to an answer leave out the dead ends", () => {
  const { record, viewer } = recorded(program, "tea(X), X == b");
  const filter = { predicate: null, ports: PORTS, isToAnswersOnly: true };
  const { lines } = viewer.trace.view(0, { filter, until: record.length, first: 0, count: 99 });
  expect(lines.map(({ text }) => codeText(text))).toEqual(["tea(X)", "tea(b)", "b==b", "b==b", "answer(b)"]);
});

test("at every step each box of the drawing holds the one before", () => {
  const within = (part) => [part, ...(part.rows ?? []).flatMap(({ parts }) => parts.flatMap(within))];
  forAll(
    programs,
    (text) => {
      const { record, viewer } = recorded(text, "p2(A, B)");
      for (const step of record.steps.slice(0, 100)) {
        const { levels, way } = boxesAt(step, viewer.calls, viewer.printer);
        expect(way.length).toBeGreaterThan(0);
        levels.slice(1).forEach((level, i) => expect(within(level).includes(levels[i])).toBe(true));
      }
    },
    100,
  );
});
