// The program as formulas, and a branch as a refutation by resolution.

import { Branch, Commit, Test } from "../../core/machine/control.ts";
import { siteTerm } from "../../core/program/body.ts";
import type { Clause } from "../../core/program/clause.ts";
import { instantiateAll } from "../../core/program/template.ts";
import { nodeKey, pathTo, type Node, type Step } from "../record/record.ts";
import { describeAlternative, subjectOf } from "./alternatives.ts";
import { formulaOf, type Caveat } from "./formula.ts";
import { alternativePhrase } from "./narration/phrases.ts";
import type { Place } from "./places.ts";
import { predicateName, type Printer } from "./printer.ts";
import { code, codeOf, prose, type Code, type Prose } from "../../session/prose.ts";

export interface FormulaView extends Place {
  readonly name: string;
  readonly formula: Code;
  readonly caveats: readonly Caveat[];
  readonly isCurrent: boolean;
}

export interface Resolvent extends Place {
  readonly number: number;
  /** Empty once the query is proved. */
  readonly subgoals: readonly Code[];
  /** What led here: a clause as signed literals, or the name of a built-in. */
  readonly by: { readonly words: Prose; readonly literals: readonly Code[] } | null;
  readonly bindings: readonly Code[];
}

export interface LogicView {
  readonly formulas: readonly FormulaView[];
  readonly hiddenFormulas: number;
  /** The start and the end of the current branch. */
  readonly branch: readonly Resolvent[];
}

const FORMULAS = 100;
const FIRST_RESOLVENTS = 3;
const LAST_RESOLVENTS = 25;
const ROOM = 60;

export function logicAt(step: Step, printer: Printer): LogicView {
  const current = step.alternative?.clause;
  const clauses = printer.record.programClauses;
  const first = Math.max(
    0,
    Math.min(current ? clauses.indexOf(current) - FORMULAS / 2 : 0, clauses.length - FORMULAS),
  );
  const shown = clauses.slice(first, first + FORMULAS);
  const path = pathTo(step.reached ?? step.node).filter(({ isRepeat }) => !isRepeat);
  return {
    formulas: shown.map((clause) => ({
      name: `${predicateName(clause.functor)}#${clause.number}`,
      ...formulaOf(clause, printer),
      range: clause.range,
      isCurrent: clause === current,
    })),
    hiddenFormulas: clauses.length - shown.length,
    branch: path
      .map((node, depth) => ({ node, depth }))
      .filter(({ depth }) => depth < FIRST_RESOLVENTS || depth >= path.length - LAST_RESOLVENTS)
      .map(({ node, depth }) => resolvent(node, depth + 1, printer)),
  };
}

function resolvent(node: Node, number: number, printer: Printer): Resolvent {
  const made = printer.record.steps[node.step];
  const clause = made.alternative?.clause;
  return {
    node: nodeKey(node),
    step: node.step,
    range: describeAlternative(made.alternative, made.node).range,
    number,
    subgoals: printer.goal(node, 6, ROOM).slice(0, -1),
    by: node.parent && {
      words: reasonFor(made, printer),
      literals: clause ? literalsOf(clause, printer) : [],
    },
    bindings: printer.bindings(node, " = "),
  };
}

function reasonFor(step: Step, printer: Printer): Prose {
  const { alternative, node, reached, raised } = step;
  const table = printer.tables?.edge(step);
  if (table) return [`by an answer of table ${table}`];
  const branch = printer.constraints?.edge(step, []);
  if (branch) return prose`by the case ${code(branch.name)}`;
  if (raised) return ["an exception is caught"];
  if (alternative?.clause) return prose`by ${code(describeAlternative(alternative, node).name)}`;
  if (reached?.scope?.opener === node) return ["an inner search begins"];
  if (alternative instanceof Commit || (alternative instanceof Test && alternative.held))
    return ["the condition holds"];
  if (alternative instanceof Test) return ["the condition is false"];
  if (!(alternative instanceof Branch)) return prose`by ${code(subjectOf(node))}`;
  return alternative.site.kind === "not"
    ? ["the negated goal has no proof"]
    : prose`by ${alternativePhrase(alternative, node, printer)}`;
}

function literalsOf(clause: Clause, printer: Printer): Code[] {
  const { frame, writing } = printer.source(clause.variableNames, printer.record.nodes[0], ROOM);
  const head = clause.functor.of(instantiateAll(clause.head, frame));
  return [head, ...clause.body.slice(0, 8).map((site) => siteTerm(site, frame))].map((term) =>
    codeOf(term, writing),
  );
}
