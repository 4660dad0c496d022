// Questions whose replies are typed: the unifier, the new Goal, and the answers.

import { Branch } from "../../core/machine/control.ts";
import { FurtherUnifiers } from "../../core/machine/unifiers.ts";
import { instantiateAll } from "../../core/program/template.ts";
import type { Step } from "../../inspection/record/record.ts";
import { firstSubgoal } from "../../inspection/record/subgoals.ts";
import type { RecordedSession } from "../../inspection/recorded-session.ts";
import type { Notation } from "../../core/syntax/notation.ts";
import { isReported } from "../../core/syntax/parser.ts";
import { freshVariables, type Term, type Var } from "../../core/terms/term.ts";
import { variablesOf } from "../../core/terms/walk.ts";
import { narrate } from "../../inspection/views/narration/index.ts";
import type { Viewer } from "../../inspection/views/snapshot.ts";
import { code, codeOf, codeText, counted, joinCode, prose, type Code } from "../../session/prose.ts";
import { RIGHT, wrong, type Question, type Verdict } from "./question.ts";
import { reading, ROOM, AnswerReader } from "./answer-reader.ts";
import { compareSubstitutions, judgeEquation } from "./substitution.ts";

const OPERAND_OF_EQUALS = 699;

export function unifyQuestion(step: Step, { printer, record }: Viewer): Question[] {
  const { node, alternative } = step;
  const clause = alternative?.clause;
  if (step.name !== "S3" || !clause || step.raised) return [];
  const reached = step.next === "S1" ? step.reached : null;
  const frame = reached?.frame ?? freshVariables(clause.variableNames.length);
  const nameOf = (variable: Var) => {
    if (!frame.includes(variable)) return printer.names.of(variable);
    const name = clause.variableNames[frame.indexOf(variable)] ?? "_";
    return name.endsWith("_") ? name : printer.names.ofCopy(name, node.copies + 1);
  };
  const writing = { ...printer.writing(node, ROOM), nameOf };
  const terms = [firstSubgoal(node.goal), clause.functor.of(instantiateAll(clause.head, frame))];
  const givens = terms.map((term) => codeOf(term, writing));
  const patterns = printer.sides(node, clause, frame);
  const variables = variablesOf(patterns ?? terms, printer.resolver(node), ROOM).filter(
    (each) => !nameOf(each).endsWith("_"),
  );
  const names = variables.map(nameOf);
  const resolve = printer.resolver(reached ?? node);
  // A variable with no name needs one here, if two values share it.
  const nameInValue = (variable: Var) =>
    nameOf(variable) === "_" ? `_${variable.id - (frame[0] as Var).id}` : nameOf(variable);
  const valueOf = (term: Term) =>
    codeOf(term, { ...writing, nameOf: nameInValue, resolve, priority: OPERAND_OF_EQUALS });
  const bindings = variables
    .filter((each) => resolve(each) !== each)
    .map((each) => [...code(`${nameOf(each)} = `), ...valueOf(each)]);
  const unifier = reached && joinCode(bindings);
  const noun = printer.unifierNoun;
  const equation = {
    sides: givens.map(codeText),
    names,
    others: variablesOf(terms, printer.resolver(node), ROOM).map(nameOf),
    unifier: unifier && codeText(unifier),
    isFirstOrder: !patterns,
  };
  return [
    {
      kind: "unify",
      prompt: patterns
        ? prose`Does the subgoal have a ${alternative instanceof FurtherUnifiers ? "further " : ""}${noun} with the head of clause ${clause.number}? If so, give the first${names.length > 0 ? prose`, for ${code(names.join(", "))}` : ""}.${record.world.notation.variables === "prefixed" ? " Write a sequence as (a,b), and an empty one as eps." : ""}`
        : [
            `Does the subgoal unify with the renamed head of clause ${clause.number}? If so, with what substitution?`,
          ],
      givens,
      input: {
        type: "line",
        example: `${names[0] ?? "X"} = …, or leave empty`,
        refusal: `No ${noun}`,
      },
      hint: patterns
        ? [
            "The leftmost variable that can take several items takes as few as it can, and one more on each retry.",
          ]
        : ["Pair the arguments from the left, and apply each binding at once to all that remains."],
      solution: unifier?.length ? prose`${unifier}` : narrate(step, printer),
      ...judgeEquation(equation, record.world.notation),
    },
  ];
}

function compareGoals(typed: string, due: string, notation: Notation): Verdict {
  const reader = new AnswerReader(notation);
  // With only the answer left, there may be nothing to type.
  if (/^\s*(true)?\s*$/.test(typed) && reader.readGoals(due).length === 1) return RIGHT;
  const [whole, theirs] = [reader.readGoals(due), reader.readGoals(typed)];
  const isAnswer = (term: Term) => /^answer\b/.test(reader.shapeOf([term]));
  // The answer at the end may be left out.
  const ours = whole.length > 1 && !isAnswer(theirs[theirs.length - 1]) ? whole.slice(0, -1) : whole;
  if (reader.shapeOf(ours) === reader.shapeOf(theirs)) return RIGHT;
  if (ours.length !== theirs.length)
    return wrong(
      `Yours has too ${theirs.length > ours.length ? "many" : "few"} subgoals. The first one goes, what it is reduced to takes its place, and the rest stay.`,
    );
  const [ourShapes, theirShapes] = [ours, theirs].map((goals) => goals.map((goal) => reader.shapeOf([goal])));
  const at = ourShapes.findIndex((shape, i) => shape !== theirShapes[i]);
  if (at < 0) return wrong("Each subgoal is right by itself, but they do not share the right variables.");
  if (ourShapes.toSorted().join() === theirShapes.toSorted().join())
    return wrong("These are the subgoals, but in another order. A body goes in front of the rest.");
  const nameOf = (shape: string) => /^\w*/.exec(shape)?.[0];
  return wrong(
    nameOf(ourShapes[at]) === nameOf(theirShapes[at])
      ? prose`The arguments of ${reader.show(theirs[at])} are not right. Apply the substitution to the whole Goal.`
      : prose`${reader.show(theirs[at])} is not subgoal ${at + 1}.`,
  );
}

export function goalQuestion(step: Step, { printer, record }: Viewer): Question[] {
  const { node, reached, name, alternative } = step;
  if ((name !== "S3" && name !== "S5") || step.next !== "S1" || !reached || step.raised) return [];
  if (reached.isRepeat) return [];
  // Within an inner search, Goal has a form that no course teaches students to write.
  if (node.scope || reached.scope) return [];
  const [before, after] = [node, reached].map((each) => joinCode(printer.goal(each, 12, ROOM)));
  const bindings = joinCode(printer.allBindings(reached, " = "));
  const clause = alternative?.clause;
  return [
    {
      kind: "goal",
      prompt: prose`${clause ? `Clause ${clause.number} is used for ` : alternative instanceof Branch ? `Branch ${alternative.index + 1} is taken in ` : `${name} goes on with `}${printer.subgoal(node)}. What is the new Goal? Name its variables as you like.`,
      givens: [],
      input: { type: "line", example: "subgoal, …, answer(…)", draft: codeText(before) },
      hint: prose`${bindings.length > 0 ? prose`The step binds ${bindings}.` : "The step binds no variable of Goal."} The new Goal starts with ${printer.subgoal(reached)}.`,
      solution: prose`${after}`,
      rightReply: codeText(after),
      judge: (reply) => reading(() => compareGoals(String(reply), codeText(after), record.world.notation)),
    },
  ];
}

const ANSWERS_ASKED = 10;
const FIRST_ANSWERS = 3;

export function answersQuestion(session: RecordedSession, { record }: Viewer): Question[] {
  const { answers, end } = session.progress(0);
  const areAll = end === "done" && answers.length <= ANSWERS_ASKED;
  const due: Code[] = answers
    .slice(0, areAll ? undefined : FIRST_ANSWERS)
    .map(({ bindings }) => (bindings.length > 0 ? joinCode(bindings) : code("yes")));
  if (!areAll && due.length === 0) return [];
  const names = record.queryVariables.filter(isReported).map(({ name }) => name);
  const compare = (line: string, answer: Code) =>
    compareSubstitutions(line, codeText(answer), names, record.world.notation);
  const judgeLines = (lines: string[]): Verdict => {
    for (const [i, line] of lines.slice(0, due.length).entries()) {
      const { outcome, reason } = compare(line, due[i]);
      if (outcome === "right") continue;
      const isElsewhere = due.some((other) => compare(line, other).outcome === "right");
      return wrong(
        isElsewhere
          ? `Line ${i + 1} is an answer, but not answer ${i + 1}.`
          : prose`In answer ${i + 1}: ${reason}`,
      );
    }
    if (lines.length === due.length) return RIGHT;
    if (due.length === 0) return wrong("Follow each branch to its end: none of them succeeds.");
    if (lines.length === 0) return wrong("The query does have an answer.");
    return wrong(
      lines.length < due.length
        ? "Right so far, but there is more. An answer that is found twice counts twice."
        : `Line ${due.length + 1} is one too many.`,
    );
  };
  return [
    {
      kind: "answers",
      prompt: [
        areAll
          ? "What are all the answers, in order? Write one on each line."
          : `Give the first ${counted(due.length, "answer")} in order, one on each line.`,
      ],
      givens: [],
      input: {
        type: "lines",
        example: names.map((name) => `${name} = …`).join(", ") || "yes",
        refusal: "No answer",
      },
      hint: [
        `There ${due.length === 1 ? "is" : "are"} ${counted(due.length, "answer")} to give. Try the clauses from the top, and the subgoals from the left.`,
      ],
      solution: due.length > 0 ? prose`${joinCode(due, "\n")}` : ["The query has no answer."],
      rightReply: due.length > 0 ? due.map(codeText).join("\n") : null,
      judge: (reply) =>
        reading(() =>
          judgeLines(
            String(reply ?? "")
              .split(/;?\s*$|;(?=\s*\w+\s*=)/m)
              .filter((line) => !/^\s*(no|false)?\.?$/.test(line)),
          ),
        ),
    },
  ];
}
