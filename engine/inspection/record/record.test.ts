import { expect, test } from "vitest";
import { run, steps } from "../../index.ts";
import { setupFrom } from "../../session/options.ts";
import { Session } from "../../session/session.ts";
import { writeTerm } from "../../core/syntax/writer.ts";
import { deref } from "../../core/terms/term.ts";
import { forAll, programs } from "../../testing.ts";
import { Recorder } from "./recorder.ts";
import { subgoalsOf } from "./subgoals.ts";

function recording(program, query, capacity, onStep = () => {}) {
  const session = new Session(setupFrom({ program, query }));
  let record;
  session.onStart = (machine) => {
    record = new Recorder(machine, session.variables, capacity).record;
    const { observer } = machine.control;
    machine.control.observe((...step) => {
      observer(...step);
      onStep(machine, record);
    });
  };
  const outcomes = [];
  do outcomes.push(session.advance(1e6));
  while (outcomes.at(-1) === "answer");
  return { record, session, outcomes };
}

test("the state shown for a step is the state that the machine had at that step", () => {
  forAll(programs, (program) => {
    const seen = [];
    const text = (goal, { notation }, resolve) =>
      subgoalsOf(goal).terms.map((term) =>
        writeTerm(term, { notation, resolve, nameOf: ({ id }) => `_${id}` }),
      );
    const { record } = recording(program, "p2(A, B)", 3000, (machine, { length, steps, world }) => {
      // After a failure the machine holds bindings that S4 has yet to undo, and no student is shown those.
      // Nor is anyone shown the inside of a library predicate.
      const { next, isLibrary } = steps[length];
      if (next === "S4" || next === "S7" || (isLibrary && next !== "S1")) return;
      const entries = machine.choicePoints.entries.filter(({ alternatives }) => alternatives);
      seen[length] = { goal: text(machine.goal, world, deref), height: entries.length };
    });
    seen.forEach(({ goal, height }, number) => {
      const { reached, stack } = record.steps[number];
      expect(text(reached.goal, record.world, record.bindings.at(reached.step))).toEqual(goal);
      expect(stack?.number ?? 0).toBe(height);
    });
  });
});

test("recording changes nothing in a result", () => {
  forAll(programs, (program) => {
    const options = { program, query: "p2(A, B)", maxAnswers: 20, maxSteps: 1e5 };
    expect(steps(options)).toMatchObject(run(options));
  });
});

test("when the record is full the run goes on unrecorded", () => {
  const { record, outcomes } = recording("", "between(1, 50, _)", 20);
  expect([record.length, record.isFull]).toEqual([20, true]);
  expect(outcomes).toEqual([...Array(50).fill("answer"), "done"]);
});

test("a renamed variable has its source name and the number of its copy", () => {
  const program = "len([], 0).\nlen([_|T], N) :- len(T, N0), pad(_, Pad), N is N0+1.";
  expect(steps({ program, query: "len([a,b], Pad2)" }).steps[3].goal.join(" ")).toBe(
    "len([],N0_2) pad(_A4,Pad_2) N0_1 is N0_2+1 pad(_A2,Pad1) Pad2 is N0_1+1 answer(Pad2)",
  );
});
