import { expect, test } from "vitest";
import { run, steps } from "./index.ts";
import { outcome } from "./testing.ts";

test.each(["X = 1", "X = 1.", "?- X = 1.", "| ?- X = 1", ":- X = 1."])(
  "the query may be written %s",
  (query) => {
    expect(outcome(query)).toBe("X=1");
  },
);

test("a result has the answers, the output and the inferences", () => {
  expect(run({ program: "hi(you).", query: "hi(W), write(W), nl" })).toEqual({
    answers: [{ W: "you" }],
    output: "you\n",
    end: "done",
    inferences: 3,
    diagnostics: [],
  });
});

test("maxAnswers ends with more, even if nothing is left", () => {
  expect(run({ program: "", query: "true", maxAnswers: 1 }).end).toBe("more");
});

test("maxSteps limits a query, a directive and the list of steps", () => {
  expect(run({ program: "go :- go.", query: "go", maxSteps: 50 }).end).toBe("limit");
  expect(run({ program: "go :- go.\n:- go.", query: "true", maxSteps: 50 }).end).toBe("limit");
  const listed = steps({ program: "go :- go.", query: "go", maxSteps: 50 });
  expect([listed.end, listed.steps.length]).toEqual(["limit", 50]);
});

test("a program's operators hold for the query and the answers, and for no later run", () => {
  expect(outcome("X = (ann likes tea)", { program: ":- op(700, xfx, likes)." })).toBe("X=ann likes tea");
  expect(outcome("X = likes(ann, tea)")).toBe("X=likes(ann,tea)");
});

test("a program's own definition wins, but the library keeps its own", () => {
  expect(outcome("append(A, B, C), append([[1],[2]], L)", { program: "append(my, own, one)." })).toBe(
    "A=my B=own C=one L=[1,2]",
  );
});

test("a clause for an ISO built-in is refused", () => {
  expect(run({ program: "\natom(mine).", query: "atom(mine)" }).diagnostics).toMatchObject([
    { severity: "error", code: "clause-refused", line: 2 },
  ]);
});

test("a bad option throws, and names itself", () => {
  expect(() => run({ program: "", query: "true", select: "some" })).toThrow(/select must be one of/);
});
