// Questions on where control goes: the next step, the node that backtracking returns to, and the next port.

import type { StepName } from "../../core/machine/steps.ts";
import { nodeKey, pathTo, type Step } from "../../inspection/record/record.ts";
import { PORTS, type PortEvent, type PortName } from "../../inspection/views/boxes/calls.ts";
import { narrate } from "../../inspection/views/narration/index.ts";
import type { Printer } from "../../inspection/views/printer.ts";
import type { Viewer } from "../../inspection/views/snapshot.ts";
import { code, joinCode, prose, type Code, type Prose } from "../../session/prose.ts";
import { picked, RIGHT, wrong, type Question } from "./question.ts";

/** For each step: its title, and when it comes. */
const STEPS: Record<StepName, [string, string]> = {
  S1: ["Select", "S1 comes only at the start, and after a step that has made a new Goal"],
  S2: ["Push choice", "S2 comes only when S1 has found two or more candidates"],
  S3: [
    "Reduce",
    "S3 comes when a clause or a branch is due: the only candidate, or one that S2 or S4 has picked",
  ],
  S4: ["Backtrack", "S4 comes after a failure or an answer"],
  S5: ["Built-in", "S5 comes when the first subgoal is a built-in or a library predicate"],
  S6: ["Answer", "S6 comes when S1 has found that only the answer is left in Goal"],
  S7: ["End", "S7 comes when S4 has found ChPSt empty, or an error is not caught"],
};

/** What the step before has led to, by the step that follows from it. */
function stateBefore({ name }: Step, before: Step, printer: Printer): Prose {
  const subgoal = printer.subgoal(before.node);
  if (before.name === null) return ["no step has been taken yet"];
  if (name === "S1") return [`${before.name} has just made a new Goal`];
  if (before.raised) return ["an error has been raised"];
  if (before.name === "S2") return ["the candidates have just been pushed"];
  if (before.name === "S6") return ["an answer has just been reported"];
  if (before.name === "S4")
    return [name === "S7" ? "no choice point was left" : "S4 has found an alternative"];
  if (before.name !== "S1") return [`${before.name} has failed`];
  const found: Partial<Record<StepName, Prose>> = {
    S2: prose`${subgoal} has several candidates`,
    S3: prose`${subgoal} has just one candidate`,
    S4: prose`${subgoal} has no candidate`,
    S5: prose`${subgoal} is not run clause by clause`,
  };
  return found[name as StepName] ?? ["no subgoal is left to prove"];
}

export function stepQuestion(step: Step, { printer, record }: Viewer): Question[] {
  const name = step.name as StepName;
  const before = record.steps[step.number - 1];
  const options = Object.entries(STEPS).map(([key, [title]]) => ({ key, label: [`${key} ${title}`] }));
  return [
    {
      kind: "step",
      prompt: ["Which step comes next?"],
      givens: [],
      input: { type: "one", options },
      hint: [`${STEPS[name][1].replace(name, "The next step")}.`],
      solution: prose`${name} ${STEPS[name][0]}, since ${stateBefore(step, before, printer)}.`,
      rightReply: [name],
      judge(reply) {
        const chosen = picked(reply)[0] as StepName;
        return chosen === name
          ? RIGHT
          : wrong(prose`${STEPS[chosen][1]}. Here ${stateBefore(step, before, printer)}.`);
      },
    },
  ];
}

const NODES_OFFERED = 8;

export function returnQuestion(step: Step, { printer, record }: Viewer): Question[] {
  const { name, reached, number } = step;
  if (name !== "S4" || !reached) return [];
  const path = pathTo(record.steps[number - 1].node);
  const offered = path.filter((node) => node === reached || node.depth >= path.length - NODES_OFFERED);
  const options = offered.map((node) => ({
    key: nodeKey(node),
    label: [joinCode(printer.goal(node, 2, 30))],
  }));
  return [
    {
      kind: "return",
      prompt: ["S4 backtracks. Which node does it return to? Click it in the tree, or pick it here."],
      givens: [],
      input: { type: "node", options },
      hint: [
        "It is the node of the newest entry on ChPSt: the lowest on the lit path that has an alternative waiting.",
      ],
      solution: narrate(step, printer),
      rightReply: [nodeKey(reached)],
      judge(reply) {
        const node = path.find((each) => nodeKey(each) === picked(reply)[0]);
        if (node === reached) return RIGHT;
        if (!node) return wrong("That branch is finished. Backtracking only climbs the path to the query.");
        return wrong(
          node.depth > reached.depth
            ? prose`${printer.subgoal(node)} has nothing left to try.`
            : prose`That is too far up: a newer choice point lies below ${printer.subgoal(node)}.`,
        );
      },
    },
  ];
}

const PORT_RULES: Record<PortName, string> = {
  call: "a new subgoal is entered",
  exit: "a goal has just been proved",
  redo: "backtracking goes back into a goal that had exited with a choice left",
  fail: "a goal has nothing left to try",
  exception: "an error passes out of a goal",
};
const LINES_SHOWN = 3;
const PORTS_ASKED = 12;

const titleOf = (port: PortName) => port[0].toUpperCase() + port.slice(1);

export function portQuestions({ number }: Step, { calls, printer }: Viewer): Question[] {
  const first = calls.countTo(number - 1);
  const lineOf = ({ port, box, at, isOpen }: PortEvent): Code => [
    ...code(`${isOpen ? "?" : " "} ${box.number} ${box.depth} ${titleOf(port)}: `),
    ...printer.term(box.goal, at),
  ];
  return calls.portEvents
    .slice(first, Math.min(calls.countTo(number), first + PORTS_ASKED))
    .map((portEvent, i) => {
      const goal = printer.term(
        portEvent.box.goal,
        portEvent.port === "exit" ? portEvent.box.node : portEvent.at,
      );
      return {
        kind: "port",
        prompt: [
          first + i === 0 ? "With which port does the trace begin?" : "Which port comes next in the trace?",
        ],
        givens: calls.portEvents.slice(Math.max(0, first + i - LINES_SHOWN), first + i).map(lineOf),
        input: { type: "one", options: PORTS.map((port) => ({ key: port, label: [titleOf(port)] })) },
        hint: prose`It is a port of the box of ${goal}.`,
        solution: prose`${titleOf(portEvent.port)} of ${printer.term(portEvent.box.goal, portEvent.at)}: ${PORT_RULES[portEvent.port]}.`,
        rightReply: [portEvent.port],
        judge(reply) {
          const chosen = picked(reply)[0] as PortName;
          return chosen === portEvent.port
            ? RIGHT
            : wrong(
                `${titleOf(chosen)} is passed when ${PORT_RULES[chosen]}, and that is not what happens next.`,
              );
        },
      };
    });
}
