// Why a step failed, as the tree's short notes and the sentences both need it.

import { Collector } from "../../core/machine/collecting.ts";
import { NegationEnd, Test } from "../../core/machine/control.ts";
import { Round, DepthCutoff } from "../../core/machine/deepening.ts";
import { ClauseAlternative } from "../../core/machine/reduction.ts";
import { keyOf } from "../../core/program/predicate.ts";
import type { Node, Step } from "../record/record.ts";
import { firstSubgoal } from "../record/subgoals.ts";
import { argumentsOf, functorOf, Struct, type Callable } from "../../core/terms/term.ts";
import { isLoop } from "./alternatives.ts";
import { findClash } from "./clash.ts";
import { predicateName, type Printer } from "./printer.ts";
import { code, codeOf, prose, type Code, type Prose } from "../../session/prose.ts";
import { clauseAround, procedureOf, rangeOf } from "./places.ts";
import { FurtherUnifiers } from "../../core/machine/unifiers.ts";
import { skipSilent } from "../../core/machine/goal.ts";

const SHORT = 16;

export interface ClashText {
  readonly argument: number;
  readonly left: Code;
  readonly right: Code;
}

/** Where the head of a clause, or the two sides of `=`, clashed. */
export function clashOf({ alternative, node }: Step, printer: Printer, room: number): ClashText | null {
  if (printer.sides(node, alternative?.clause)) return null;
  const args = argumentsOf(firstSubgoal(node.goal) as Callable);
  const head =
    alternative instanceof ClauseAlternative ? printer.renamedHead(alternative.clause, node) : null;
  const clash = head
    ? findClash(args, head.args, printer.resolver(node))
    : findClash([args[0]], [args[1]], printer.resolver(node));
  if (!clash) return null;
  const writing = { ...(head?.writing ?? printer.writing(node)), resolve: clash.resolve, room };
  return { argument: clash.argument, left: codeOf(clash.left, writing), right: codeOf(clash.right, writing) };
}

/** Why two terms do not unify although nothing in them clashes. */
export function occursCheckReason({ record }: Printer): Prose {
  return record.world.flags.occursCheck
    ? [": a variable would have to contain itself, which the occurs check forbids"]
    : [];
}

/** The subgoal with only what indexing looks at, such as `has_p(c,…)`. Null if indexing had nothing to go by. */
export function indexedForm(node: Node, printer: Printer): Code | null {
  const subgoal = firstSubgoal(node.goal);
  if (!(subgoal instanceof Struct) || printer.record.world.flags.select !== "first-argument") return null;
  const first = printer.resolver(node)(subgoal.args[0]);
  if (keyOf(first) === null) return null;
  const { notation } = printer.record.world;
  const own = printer.term(first, node, SHORT);
  if (subgoal.args.length === 2 && notation.operators.infix.has(subgoal.functor.name))
    return [...own, ...code(` ${subgoal.functor.name} …`)];
  return [
    ...printer.term(subgoal.functor.atom, node),
    ...code("("),
    ...own,
    ...code(subgoal.args.length > 1 ? ",…)" : ")"),
  ];
}

export function builtinOf(node: Node): string {
  return String(functorOf(firstSubgoal(node.goal) as Callable));
}

/** A few words on a step that did not go on. */
export function deadEndNote(step: Step, printer: Printer): Prose {
  const { name, node, alternative } = step;
  if (name === "S1") {
    const functor = functorOf(firstSubgoal(node.goal) as Callable);
    if (!procedureOf(node, printer.record)) return prose`no predicate ${code(predicateName(functor))}`;
    return prose`no clause for ${indexedForm(node, printer) ?? printer.subgoal(node, 28)}`;
  }
  const own = printer.tables?.deadEnd(step) ?? printer.constraints?.deadEnd(step);
  if (own) return own.long;
  if (alternative instanceof Collector)
    return prose`collects ${printer.term(alternative.collection.shown ?? alternative.collection.template, node, 24)}`;
  if (alternative instanceof NegationEnd) return prose`proved, so ${printer.negation} fails`;
  if (alternative instanceof DepthCutoff)
    return [alternative.reason === "bound" ? "bound reached" : "reported before"];
  if (alternative instanceof Round) return ["nothing lies deeper"];
  if (isLoop(alternative)) return ["the iterators disagree"];
  if (alternative instanceof Test) return ["false, and no else"];
  if (printer.sides(node, alternative?.clause))
    return [`no ${alternative instanceof FurtherUnifiers ? "further " : ""}${printer.unifierNoun}`];
  const isUnification =
    alternative instanceof ClauseAlternative || (!step.isLibrary && builtinOf(node) === "=/2");
  const clash = isUnification ? clashOf(step, printer, SHORT) : null;
  if (clash) return prose`${clash.left} ≠ ${clash.right}`;
  if (isUnification) return [printer.record.world.flags.occursCheck ? "occurs check" : "does not unify"];
  if (builtinOf(node).startsWith("halt/")) return ["ends the run"];
  if (node.outcomes[0] !== step) return ["no further solution"];
  return ["fail/0", "false/0"].includes(builtinOf(node))
    ? ["fails"]
    : prose`${printer.subgoal(node, 28)} is false`;
}

/** The goal whose error has ended the run, and the clause that it stands in. */
export function errorPlace(printer: Printer): { words: Prose; step: number } | undefined {
  const { steps } = printer.record;
  const step = steps.slice(-2).find(({ raised }) => raised && !raised.catcher);
  if (!step) return undefined;
  const { site } = skipSilent(step.node.goal);
  const clause = clauseAround(rangeOf(site), printer.record);
  const inQuery = site.origin.text === "query" ? [", in the query"] : [];
  const where = clause
    ? prose`, in clause ${clause.number} of ${code(predicateName(clause.functor))}`
    : inQuery;
  return { words: prose`At ${printer.subgoal(step.node)}${where}.`, step: step.number };
}
