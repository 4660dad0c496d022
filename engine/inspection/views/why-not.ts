// Why each clause of a node's predicate does or does not apply.

import { ClauseAlternative } from "../../core/machine/reduction.ts";
import type { Clause } from "../../core/program/clause.ts";
import { Predicate } from "../../core/program/predicate.ts";
import { pathTo, type Node, type Step } from "../record/record.ts";
import { firstSubgoal } from "../record/subgoals.ts";
import { argumentsOf, Var, type Callable, type Term } from "../../core/terms/term.ts";
import { findClash } from "./clash.ts";
import { clausesAt, procedureOf, type Place } from "./places.ts";
import { predicateName, type Printer } from "./printer.ts";
import { isKnownAhead } from "./alternatives.ts";
import { deadEndNote } from "./failure.ts";
import { alternativePhrase } from "./narration/phrases.ts";
import { skipSilent } from "../../core/machine/goal.ts";
import { code, codeOf, counted, listed, prose, type Code, type Prose } from "../../session/prose.ts";
import { someUnifiers, type Matching } from "../../core/machine/unifiers.ts";
import { PrologError } from "../../core/terms/errors.ts";

export interface ClauseVerdict extends Place {
  readonly number: number;
  /** The argument that clashes is marked as first. */
  readonly head: Code;
  readonly verdict: "unifies" | "clashes" | "skipped";
  readonly reason: Prose;
}

export interface WhyNotView {
  readonly subgoal: Code;
  /** Null unless the subgoal is run clause by clause. */
  readonly clauses: readonly ClauseVerdict[] | null;
  readonly hidden: number;
  /** What there is to say of a subgoal that has no clauses to list. */
  readonly remark: Prose;
  /** If the subgoal is from the library: the step that it has once that is stepped into. */
  readonly stepInLibrary: number | null;
}

const CLAUSES = 100;
const ROOM = 30;
const PROBE = 2000;

export function whyNotAt(step: Step, printer: Printer): WhyNotView {
  const { record } = printer;
  const node = step.reached ?? step.node;
  const remark = printer.tables?.remark(node);
  const clauses = remark ? null : clausesAt(node, record);
  const procedure = procedureOf(node, record);
  const selection = record.steps.at(node.step + 1)?.alternative ?? null;
  const shown = clauses?.slice(0, CLAUSES);
  const candidates = new Set<Clause>();
  for (
    let each = selection;
    each instanceof ClauseAlternative && candidates.size < CLAUSES;
    each = each.rest()
  )
    candidates.add(each.clause);
  return {
    subgoal: printer.subgoal(node),
    clauses: shown?.map((clause) => verdictOn(clause, candidates.has(clause), node, step, printer)) ?? null,
    hidden: (clauses?.length ?? 0) - (shown?.length ?? 0),
    remark: clauses ? [] : (remark ?? remarkOn(node, step, printer)),
    stepInLibrary:
      !clauses && !remark && procedure instanceof Predicate ? record.steps[node.step].work : null,
  };
}

/** Where backtracking would go from here. */
function nextChoice({ stack }: Step, printer: Printer): Prose {
  if (!stack) return ["No choice is open, so there is no other answer."];
  const next = isKnownAhead(stack.alternatives) ? stack.alternatives.rest() : null;
  return prose`To look for another, Prolog goes back to ${printer.subgoal(stack.node)} at CHP${stack.number}, and tries ${alternativePhrase(next, stack.node, printer)}.`;
}

const NAMED_PREDICATES = 5;

/** "clauses 1 and 2 of p/1, clause 1 of q/1" */
function clausesPhrase(clauses: readonly Clause[]): Prose {
  const functors = [...new Set(clauses.map(({ functor }) => functor))];
  const phrases = functors.slice(0, NAMED_PREDICATES).flatMap((functor, i) => {
    const own = clauses.filter((clause) => clause.functor === functor).map(({ number }) => number);
    const numbers = [...new Set(own)].sort((a, b) => a - b).map(String);
    const shown = numbers.length > 6 ? [...numbers.slice(0, 5), "more"] : numbers;
    return prose`${i > 0 ? ", " : ""}${numbers.length === 1 ? "clause" : "clauses"} ${listed(shown)} of ${code(predicateName(functor))}`;
  });
  return functors.length > NAMED_PREDICATES ? prose`${phrases} and more` : phrases;
}

function remarkOn(node: Node, step: Step, printer: Printer): Prose {
  const { record } = printer;
  const subgoal = printer.subgoal(node);
  const { site } = skipSilent(node.goal);
  if (site.kind === "answer") {
    const used = pathTo(node).flatMap((each) => record.steps[each.step].alternative?.clause ?? []);
    const proof = used.length > 0 ? prose` It was proved with ${clausesPhrase(used)}.` : [];
    return prose`This is an answer, so no subgoal is left to try a clause on.${proof} ${nextChoice(step, printer)}`;
  }
  const procedure = procedureOf(node, record);
  if (site.kind !== "call") return prose`${subgoal} is a control construct. It has branches, and no clauses.`;
  if (!procedure) return prose`The program has no clause for ${code(predicateName(site.functor))}.`;
  const help = record.world.system.declarations.get(site.functor)?.help ?? "";
  const kind = procedure instanceof Predicate ? "from the library" : "a built-in, which has no clauses";
  const failure = node.outcomes.find(({ number, next }) => number <= step.number && next === "S4");
  const here = failure
    ? (failure.events.length > 0 && printer.constraints?.sentence(failure)) ||
      prose`${deadEndNote(failure, printer)}.`
    : null;
  return prose`${subgoal} is ${kind}. ${help}${here ? prose` Here: ${here}` : []}`;
}

function verdictOn(
  clause: Clause,
  isCandidate: boolean,
  node: Node,
  now: Step,
  printer: Printer,
): ClauseVerdict {
  const { args, writing } = printer.head(clause, node);
  const own = argumentsOf(firstSubgoal(node.goal) as Callable);
  const tried = node.outcomes.find(
    ({ alternative, number }) => number <= now.number && alternative?.clause === clause,
  );
  const common = { number: clause.number, range: clause.range, step: tried?.number };
  if (printer.sides(node, clause))
    return {
      ...common,
      head: codeOf(clause.functor.of(args), writing),
      ...countedUnifiers(own, args, node, printer),
    };
  const clash = findClash(own, args, printer.resolver(node));
  if (!clash) {
    const head = codeOf(clause.functor.of(args), writing);
    const violation = tried && printer.constraints?.deadEnd(tried);
    if (violation)
      return { ...common, head, verdict: "clashes", reason: prose`The head unifies, but ${violation.long}.` };
    if (tried && tried.next !== "S1")
      return { ...common, head, verdict: "clashes", reason: ["A variable would have to contain itself."] };
    const cutAt = node.pruned?.at(-1)?.step ?? Infinity;
    const fate = tried ? "It has been tried." : cutAt <= now.number ? "It was cut away before its turn." : "";
    return { ...common, head, verdict: "unifies", reason: [`The head unifies. ${fate}`.trim()] };
  }

  const focus = new Var();
  const resolve = (term: Term) => (term === focus ? args[clash.argument - 1] : term);
  const show = (term: Term) => codeOf(term, { ...writing, resolve: clash.resolve, room: ROOM });
  const difference = prose`${show(clash.left)} ≠ ${show(clash.right)}`;
  const isSkipped =
    !isCandidate &&
    printer.record.length > node.step &&
    printer.record.world.flags.select === "first-argument";
  return {
    ...common,
    head: codeOf(clause.functor.of(args.with(clash.argument - 1, focus)), { ...writing, focus, resolve }),
    verdict: isSkipped ? "skipped" : "clashes",
    reason: isSkipped
      ? prose`Indexing skips it: ${difference}`
      : prose`Argument ${clash.argument} clashes: ${difference}`,
  };
}

function countedUnifiers(
  subgoal: Term[],
  head: Term[],
  node: Node,
  printer: Printer,
): Pick<ClauseVerdict, "verdict" | "reason"> {
  const { system, flags } = printer.record.world;
  const noun = printer.unifierNoun;
  try {
    const unifiers = (system.matching as Matching).unifiers(
      subgoal,
      head,
      printer.resolver(node),
      flags.occursCheck !== false,
    );
    const { found, areAll } = someUnifiers(unifiers, 20, PROBE);
    if (found.length > 0)
      return {
        verdict: "unifies",
        reason: [`It has ${areAll ? "" : "at least "}${counted(found.length, noun)}.`],
      };
    return {
      verdict: "clashes",
      reason: [areAll ? `It has no ${noun}.` : `A short search finds no ${noun}.`],
    };
  } catch (error) {
    if (!(error instanceof PrologError)) throw error;
    return { verdict: "clashes", reason: [error.advice ?? "Trying it raises an error."] };
  }
}
