// Clauses as first-order formulas, and a branch as a refutation by resolution.

import { ClauseAlternative } from "../machine/reduction.ts";
import { siteTerm, type Body, type Site } from "../program/body.ts";
import type { Clause } from "../program/clause.ts";
import { instantiateAll, type Frame } from "../program/template.ts";
import { nodeKey, pathTo, type Node, type Step } from "../record/record.ts";
import { letterName } from "../syntax/constants.ts";
import type { WriteOptions } from "../syntax/writer.ts";
import { functor, type Term, type Var } from "../terms/term.ts";
import { variablesOf } from "../terms/walk.ts";
import { describeAlternative, subjectOf } from "./alternatives.ts";
import type { Place } from "./places.ts";
import { predicateName, type Printer } from "./printer.ts";
import { code, codeOf, joinCode, type Code } from "./text.ts";
import { edgeName } from "./tree/labels.ts";

export interface FormulaView extends Place {
  readonly name: string;
  readonly formula: Code;
  /** What the formula cannot say. */
  readonly caveats: readonly Caveat[];
  readonly isCurrent: boolean;
}

export type Caveat = "cut" | "negation";

export interface Resolvent extends Place {
  readonly number: number;
  /** Empty once the query is proved. */
  readonly subgoals: readonly Code[];
  /** What led here: a clause as signed literals, or the name of a built-in. */
  readonly by: { readonly name: string; readonly literals: readonly Code[] } | null;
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
const NESTING = 10;
const ROOM = 60;
const CUT = functor("!", 0);

export function logicAt(step: Step, printer: Printer): LogicView {
  const current = step.alternative instanceof ClauseAlternative ? step.alternative.clause : null;
  const clauses = printer.record.programClauses;
  const first = Math.max(
    0,
    Math.min(current ? clauses.indexOf(current) - FORMULAS / 2 : 0, clauses.length - FORMULAS),
  );
  const shown = clauses.slice(first, first + FORMULAS);
  const path = pathTo(step.reached ?? step.node);
  return {
    formulas: shown.map((clause) => ({
      name: `${predicateName(clause.functor)}#${clause.number}`,
      ...new Reading(clause, printer).whole(),
      range: clause.range,
      isCurrent: clause === current,
    })),
    hiddenFormulas: clauses.length - shown.length,
    branch: path
      .filter(({ depth }) => depth < FIRST_RESOLVENTS || depth >= path.length - LAST_RESOLVENTS)
      .map((node) => resolvent(node, printer)),
  };
}

function resolvent(node: Node, printer: Printer): Resolvent {
  const made = printer.record.steps[node.step];
  const { alternative, node: from } = made;
  const isOpening = node.scope?.opener === from;
  const { name, range } = describeAlternative(alternative, from);
  const clause = alternative instanceof ClauseAlternative ? alternative.clause : null;
  return {
    node: nodeKey(node),
    step: node.step,
    range,
    number: node.depth + 1,
    subgoals: printer.goal(node, 6, ROOM).slice(0, -1),
    by: node.parent && {
      name: clause ? name : edgeName(made) || (isOpening ? "an inner search" : subjectOf(from)),
      literals: clause ? literalsOf(clause, printer) : [],
    },
    bindings: printer.bindings(node, " = "),
  };
}

function literalsOf(clause: Clause, printer: Printer): Code[] {
  const { frame, writing } = printer.source(clause.variableNames, printer.record.nodes[0], ROOM);
  const head = clause.functor.of(instantiateAll(clause.head, frame));
  return [head, ...clause.body.slice(0, 8).map((site) => siteTerm(site, frame))].map((term) =>
    codeOf(term, writing),
  );
}

/** A formula, and how loosely its outermost connective binds. */
interface Formula {
  readonly text: Code;
  readonly connective: "none" | "and" | "or";
}

class Reading {
  private readonly frame: Frame;
  private readonly writing: WriteOptions;
  private readonly caveats = new Set<Caveat>();
  private readonly head: Term;
  /** Those that a negation has quantified for itself. */
  private readonly local = new Set<Var>();

  constructor(
    private readonly clause: Clause,
    printer: Printer,
  ) {
    // A quantifier needs a name for each variable.
    let unnamed = 0;
    const names = clause.variableNames.map((name) => name ?? `_${letterName(unnamed++)}`);
    ({ frame: this.frame, writing: this.writing } = printer.source(names, printer.record.nodes[0], 4 * ROOM));
    this.head = clause.functor.of(instantiateAll(clause.head, this.frame));
  }

  whole(): Pick<FormulaView, "formula" | "caveats"> {
    const universal = variablesOf([this.head]);
    const body = this.conjunction(this.clause.body, 0);
    const existential = (this.frame as Var[]).filter(
      (each) => !universal.includes(each) && !this.local.has(each),
    );
    const head = codeOf(this.head, this.writing);
    const implication: Formula = body
      ? { text: [...head, ...code(" ⇐ "), ...this.quantified("∃", existential, body)], connective: "or" }
      : { text: head, connective: "none" };
    return { formula: this.quantified("∀", universal, implication), caveats: [...this.caveats] };
  }

  private quantified(sign: string, variables: Var[], formula: Formula): Code {
    if (variables.length === 0) return formula.text;
    const names = joinCode(
      variables.map((variable) => codeOf(variable, this.writing)),
      ",",
    );
    return [...code(sign), ...names, ...code(" "), ...bracketed(formula)];
  }

  /** Null stands for truth. */
  private conjunction(body: Body, nesting: number): Formula | null {
    return joined(
      body.map((site) => this.site(site, nesting)),
      "and",
    );
  }

  private site(site: Site, nesting: number): Formula | null {
    const inner = (body: Body) => this.conjunction(body, nesting + 1);
    if (site.kind === "call" && site.functor === CUT) return (this.caveats.add("cut"), null);
    if (site.kind === "call" || nesting > NESTING) {
      const priority = site.kind === "call" ? undefined : 0;
      return { text: codeOf(siteTerm(site, this.frame), { ...this.writing, priority }), connective: "none" };
    }
    if (site.kind === "or")
      return joined(
        site.branches.map((branch) => inner(branch) ?? TRUTH),
        "or",
      );
    if (site.kind === "not") return this.negation(inner(site.condition) ?? TRUTH, this.ownVariables(site));
    const condition = inner(site.condition) ?? TRUTH;
    const then = joined([condition, inner(site.then)], "and");
    if (!site.otherwise) return then;
    return joined([then, joined([this.negation(condition, []), inner(site.otherwise)], "and")], "or");
  }

  private negation(formula: Formula, variables: Var[]): Formula {
    this.caveats.add("negation");
    for (const variable of variables) this.local.add(variable);
    const text =
      variables.length > 0
        ? this.quantified("∃", variables, formula)
        : bracketed({ ...formula, connective: isPlain(formula) ? "none" : "and" });
    return { text: [...code("¬"), ...text], connective: "none" };
  }

  /** The variables that occur nowhere outside this site. */
  private ownVariables(own: Site): Var[] {
    const outside = [this.head];
    const pending = [...this.clause.body];
    for (const site of pending) {
      if (site === own) continue;
      if (site.kind === "call") outside.push(siteTerm(site, this.frame));
      else if (site.kind === "or") pending.push(...site.branches.flat());
      else
        pending.push(
          ...site.condition,
          ...(site.kind === "if" ? [...site.then, ...(site.otherwise ?? [])] : []),
        );
    }
    const taken = new Set([...variablesOf(outside), ...this.local]);
    return variablesOf([siteTerm(own, this.frame)]).filter((variable) => !taken.has(variable));
  }
}

const TRUTH: Formula = { text: code("true"), connective: "none" };

/** Whether `¬` can stand straight before it, as it cannot before `X=Y`. */
function isPlain({ text, connective }: Formula): boolean {
  return connective === "none" && !text[0].isVariable && /^\p{Ll}/u.test(text[0].text);
}

function bracketed({ text, connective }: Formula): Code {
  return connective === "none" ? text : [...code("("), ...text, ...code(")")];
}

function joined(all: (Formula | null)[], connective: "and" | "or"): Formula | null {
  const parts = all.filter((part) => part !== null);
  if (parts.length < 2) return parts.at(0) ?? null;
  const texts = parts.map((part) => (part.connective === connective ? part.text : bracketed(part)));
  return { text: joinCode(texts, connective === "and" ? " ∧ " : " ∨ "), connective };
}
