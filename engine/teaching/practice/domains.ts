// What the domains are once a constraint has been posted.

import type { Pruning } from "../../core/machine/events.ts";
import { PrologError } from "../../core/terms/errors.ts";
import { deref, functor, match, Var, type Term } from "../../core/terms/term.ts";
import { variablesOf } from "../../core/terms/walk.ts";
import { pathTo, type Step } from "../../inspection/record/record.ts";
import type { Viewer } from "../../inspection/views/snapshot.ts";
import { isInfinite } from "../../library/fd/bounds.ts";
import { Domain } from "../../library/fd/domain.ts";
import { aDomain, termOfDomain } from "../../library/fd/domain-terms.ts";
import { code, codeText, joinCode, prose } from "../../session/prose.ts";
import { AnswerReader, reading, ROOM } from "./answer-reader.ts";
import { RIGHT, wrong, type Question, type Verdict } from "./question.ts";

/** More is too much to work out by hand. */
const MOST_VARIABLES = 4;
const MOST_OTHERS = 3;
const [IN, EQUALS] = [functor("in", 2), functor("=", 2)];

interface Change {
  readonly name: string;
  readonly before: Domain;
  readonly after: Domain;
}

const pruningsOf = ({ events }: Step) => events.filter((event) => event.kind === "pruning");

function domainsAfter(prunings: readonly Pruning[], resolve: (term: Term) => Term): Map<Term, Domain> {
  const domains = new Map<Term, Domain>();
  for (const { variable, after } of prunings) {
    const own = variable && resolve(variable);
    if (own instanceof Var) domains.set(own, (domains.get(own) ?? Domain.ALL).intersect(after as Domain));
  }
  return domains;
}

/** One that the reply leaves out is taken to be unchanged. */
function typedDomains(text: string, changes: readonly Change[], reader: AnswerReader): Domain[] {
  const variables: Term[] = changes.map(({ name }) => reader.variable(name));
  const domains = changes.map(({ before }) => before);
  for (const goal of text.trim() === "" ? [] : reader.readGoals(text)) {
    const [subject, values] = match(goal, IN) ?? match(goal, EQUALS) ?? [];
    const place = subject === undefined ? -1 : variables.indexOf(deref(subject));
    const names = changes.map(({ name }) => name);
    const advice = `Write ${names[0]} in 1..3 or ${names[0]} = 2, for any of ${names.join(", ")}.`;
    if (place < 0) throw new PrologError(goal, advice);
    try {
      domains[place] = aDomain(deref(values));
    } catch (error) {
      throw error instanceof PrologError ? new PrologError(goal, advice) : error;
    }
  }
  return domains;
}

function faultIn({ name, before, after }: Change, typed: Domain): Verdict | null {
  const sample = (values: Domain) => String(values.ranges().find((bound) => !isInfinite(bound)) ?? 0);
  const [added, kept, lost] = [typed.minus(before), typed.minus(after), after.minus(typed)];
  if (added.size !== 0)
    return wrong(prose`A domain never grows, and ${code(name)} did not have ${sample(added)} before.`);
  if (kept.size !== 0) return wrong(prose`${code(name)} loses more. Can it still be ${sample(kept)}?`);
  return lost.size !== 0
    ? wrong(prose`${code(name)} keeps ${sample(lost)}: propagation does not remove that value.`)
    : null;
}

export function domainsQuestion(step: Step, { printer, record }: Viewer): Question[] {
  const { node, events } = step;
  const [posting, ...more] = events.filter((event) => event.kind === "posting");
  if (!posting || more.length > 0 || step.raised || events.some(({ kind }) => kind === "decision")) return [];
  const resolve = printer.resolver(node);
  const earlier = pathTo(node).flatMap((each) => pruningsOf(record.steps[each.step]));
  const [before, after] = [earlier, [...earlier, ...pruningsOf(step)]].map((all) =>
    domainsAfter(all, resolve),
  );
  const causes = new Set(events.flatMap((event) => ("cause" in event && event.cause) || []));
  const goals = [...new Set([posting.constraint, ...causes])].map(({ goal }) => goal);
  const variables = variablesOf(goals, resolve, ROOM);
  const isHard = variables.length > MOST_VARIABLES || goals.length > 1 + MOST_OTHERS;
  // The first domain of a variable would only have to be copied.
  if (isHard || !variables.some((each) => before.has(each))) return [];
  const changes = variables.map((each) => ({
    name: printer.names.of(each),
    before: before.get(each) ?? Domain.ALL,
    after: after.get(each) ?? Domain.ALL,
  }));
  const written = (side: "before" | "after") =>
    joinCode(
      changes.map((change, i) =>
        printer.term(IN.of([variables[i], termOfDomain(change[side], record.world.flags)]), node, ROOM),
      ),
    );
  const [posted, ...others] = goals.map((goal) => printer.term(goal, node, ROOM));
  const fails = step.next === "S4";
  return [
    {
      kind: "domains",
      prompt: prose`What are the domains after ${posted} is posted? Before it, this holds:`,
      givens: [written("before"), ...others],
      input: {
        type: "line",
        example: `${changes[0].name} in 1..3, …`,
        refusal: "It fails",
        draft: codeText(written("before")),
        draftLabel: "Copy the old domains",
      },
      hint: [
        "Take one variable at a time, and remove the values that the others leave no room for. Repeat until nothing changes. Sums and inequalities mostly move only the ends of a domain.",
      ],
      solution: fails ? ["It fails: no values are left that satisfy it."] : prose`${written("after")}`,
      rightReply: fails ? null : codeText(written("after")),
      judge: (reply) =>
        reading(() => {
          if (typeof reply !== "string" || /^\s*(no|false|fail)\.?\s*$/i.test(reply))
            return fails ? RIGHT : wrong("Propagation leaves every variable a value, so it does not fail.");
          const typed = typedDomains(reply, changes, new AnswerReader(record.world.notation));
          if (fails) return wrong("Go on removing values: is any left in the end?");
          return changes.map((change, i) => faultIn(change, typed[i])).find(Boolean) ?? RIGHT;
        }),
    },
  ];
}
