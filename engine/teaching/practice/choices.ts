// Questions on alternatives: which clauses are candidates, and what ChPSt holds.

import { skipSilent } from "../../core/machine/goal.ts";
import { searchFrom } from "../../core/machine/tabling.ts";
import type { Node, StackEntry, Step } from "../../inspection/record/record.ts";
import { alternativesFrom, describeAlternative, isCountable } from "../../inspection/views/alternatives.ts";
import { narrate } from "../../inspection/views/narration/index.ts";
import { clausesAt } from "../../inspection/views/places.ts";
import type { Viewer } from "../../inspection/views/snapshot.ts";
import { codeOf, prose, type Prose } from "../../session/prose.ts";
import { whyNotAt } from "../../inspection/views/why-not.ts";
import { judgeTicks, type QuestionOption, type Question } from "./question.ts";

const MOST_OPTIONS = 24;
const ENTRIES_ASKED = 6;

const SELECTION_RULES = {
  all: "Under this setting every clause of the predicate is a candidate.",
  "first-argument":
    "Only the first argument counts, and of that only the name and the arity. A variable on either side fits.",
  unifiable: "Under this setting a clause is a candidate only if its whole head unifies.",
};

function candidateNumbers({ alternative }: Step): string[] {
  const numbers: string[] = [];
  for (let each = alternative; isCountable(each); each = each.rest())
    numbers.push(String(each.clause?.number));
  return numbers;
}

export function candidatesQuestion(step: Step, { printer, record }: Viewer): Question[] {
  const { name, node, alternative } = step;
  const isByClause = name === "S1" && !step.raised && (alternative === null || alternative.clause);
  const clauses = (isByClause && clausesAt(node, record)) || [];
  if (clauses.length === 0 || clauses.length > MOST_OPTIONS) return [];
  const goal = skipSilent(node.goal);
  // A later round of a table goes by what earlier ones have met, which no head shows.
  if (goal.next && searchFrom(goal)?.clauses) return [];
  const verdicts = whyNotAt(step, printer).clauses ?? [];
  const options = clauses.map((clause) => {
    const { args, writing } = printer.head(clause, node);
    return {
      key: String(clause.number),
      label: prose`${clause.number}. ${codeOf(clause.functor.of(args), writing)}`,
    };
  });
  const explain = ({ key }: QuestionOption, isDue: boolean): Prose => {
    const { verdict, reason } = verdicts.find(({ number }) => String(number) === key) ?? verdicts[0];
    if (!isDue) return prose`Clause ${key} is no candidate. ${reason}`;
    return verdict === "unifies"
      ? [`Clause ${key} is a candidate too: nothing in its head rules it out.`]
      : [`Clause ${key} is a candidate too. Its head will not unify, but only S3 finds that out.`];
  };
  return [
    {
      kind: "candidates",
      prompt: prose`Which clauses does S1 select as candidates for ${printer.subgoal(node)}?`,
      givens: [],
      input: { type: "some", options },
      hint: [SELECTION_RULES[record.world.flags.select]],
      solution: narrate(step, printer),
      ...judgeTicks(options, candidateNumbers(step), explain),
    },
  ];
}

function entriesOf(top: StackEntry | null): StackEntry[] {
  const entries: StackEntry[] = [];
  for (let entry = top; entry && entries.length < ENTRIES_ASKED; entry = entry.below) entries.push(entry);
  return entries;
}

function alternativesOf({ alternatives, node, number }: StackEntry): QuestionOption[] {
  return alternativesFrom(alternatives, node, MOST_OPTIONS + 1).shown.map(({ label }) => ({
    key: `${number} ${isCountable(alternatives) ? label : "more"}`,
    label: [isCountable(alternatives) ? label : "further solutions"],
  }));
}

function stackRule({ name, pruned, raised, events }: Step): [event: string, rule: string] {
  if (raised)
    return ["this exception", "An exception removes every entry that was pushed since its catch was called."];
  if (pruned > 0)
    return [
      "this cut",
      "A cut pops every entry pushed since its parent goal was selected, or since its condition began, and no older one.",
    ];
  if (name === "S2")
    return [
      "this push",
      "S2 pushes all the candidates, the one to be tried first among them, and leaves older entries alone.",
    ];
  if (name === "S4")
    return [
      "this backtrack",
      "S4 drops the first alternative of the newest entry. If only one is then left, the whole entry is popped.",
    ];
  if (events.some((event) => "table" in event))
    return [
      "this step",
      "A tabled call has an entry while its table is being searched, and while the table may have further answers for it.",
    ];
  return ["this step", "A goal has an entry for as long as it may have further solutions."];
}

export function stackQuestion(step: Step, { printer, record }: Viewer): Question[] {
  if (step.pruned > ENTRIES_ASKED) return [];
  const before = entriesOf(record.steps[step.number - 1].stack);
  const keysOf = (entries: StackEntry[]) => entries.flatMap(alternativesOf).map(({ key }) => key);
  const pushed = step.stack && step.stack.number > (before[0]?.number ?? 0) ? [step.stack] : [];
  const entries = [...pushed, ...before];
  const [old, held] = [
    keysOf(before),
    keysOf(entriesOf(step.stack).concat(entriesOf(step.stack?.below ?? null))),
  ];
  const options = entries.toReversed().flatMap((entry) => {
    const group = prose`${pushed.includes(entry) ? "A new entry for" : `CHP${entry.number}`} ${printer.subgoal(entry.node, 30)}`;
    const own = pushed.includes(entry) && step.name === "S2" ? everyClause(entry, step.node) : null;
    return (own ?? alternativesOf(entry)).map((option) => ({
      ...option,
      group,
      subject: prose`${isCountable(entry.alternatives) ? prose`Alternative ${option.label}` : "The entry"} of ${printer.subgoal(entry.node, 30)}`,
      isTicked: old.includes(option.key),
    }));
  });
  const due = options.map(({ key }) => key).filter((key) => held.includes(key));
  if (options.length > MOST_OPTIONS || options.every(({ key, isTicked }) => due.includes(key) === isTicked))
    return [];

  function everyClause({ number, alternatives }: StackEntry, node: Node): QuestionOption[] | null {
    const clauses = isCountable(alternatives) && alternatives.clause ? clausesAt(node, record) : null;
    return (
      clauses?.map((clause) => ({ key: `${number} ${clause.number}`, label: [`${clause.number}`] })) ?? null
    );
  }
  const explain = ({ key, subject, isTicked }: (typeof options)[number], isDue: boolean): Prose => {
    if (isDue)
      return prose`${subject} ${isTicked ? "stays, as this step does not reach it" : "is pushed too"}.`;
    if (!isTicked) return prose`${subject} is no candidate, so it is not pushed.`;
    if (step.name !== "S4") return prose`${subject} is removed by this step.`;
    const isTakenUp = key.endsWith(` ${describeAlternative(step.alternative, step.node).label}`);
    return prose`${subject} ${isTakenUp ? "is the last alternative, so no choice is left to remember" : "has been tried"}.`;
  };
  const [event, rule] = stackRule(step);
  return [
    {
      kind: "stack",
      prompt: [`Which alternatives does ChPSt hold after ${event}?`],
      givens: [],
      input: { type: "some", options },
      hint: [rule],
      solution: narrate(step, printer),
      ...judgeTicks(options, due, explain),
    },
  ];
}
