// A clause as a first-order formula.

import { siteTerm, type Body, type Site } from "../../core/program/body.ts";
import type { Clause } from "../../core/program/clause.ts";
import { instantiateAll, type Frame } from "../../core/program/template.ts";
import { letterName } from "../../core/syntax/constants.ts";
import type { WriteOptions } from "../../core/syntax/writer.ts";
import { functor, Struct, type Term, type Var } from "../../core/terms/term.ts";
import { variablesOf } from "../../core/terms/walk.ts";
import type { Printer } from "./printer.ts";
import { code, codeOf, joinCode, type Code } from "../../session/prose.ts";

/** What a formula cannot say. */
export type Caveat = "cut" | "negation" | "commit" | "collection";

interface Formula {
  readonly text: Code;
  readonly connective: "none" | "and" | "or";
  readonly free: readonly Var[];
}

const NESTING = 10;
const ROOM = 240;
const CUT = functor("!", 0);
const FORALL = functor("forall", 2);
const NOT = functor("not", 1);
const COLLECTIONS = ["findall", "bagof", "setof", "aggregate_all"].map((name) => functor(name, 3));
const TRUTH: Formula = { text: code("true"), connective: "none", free: [] };

export function formulaOf(clause: Clause, printer: Printer): { formula: Code; caveats: Caveat[] } {
  return new Reading(clause, printer).whole();
}

class Reading {
  private readonly frame: Frame;
  private readonly writing: WriteOptions;
  private readonly caveats = new Set<Caveat>();
  private readonly head: Term;

  constructor(
    private readonly clause: Clause,
    printer: Printer,
  ) {
    // A quantifier needs a name for each variable.
    let unnamed = 0;
    const names = clause.variableNames.map((name) => name ?? `_${letterName(unnamed++)}`);
    ({ frame: this.frame, writing: this.writing } = printer.source(names, printer.record.nodes[0], ROOM));
    this.head = clause.functor.of(instantiateAll(clause.head, this.frame));
  }

  whole() {
    const head = this.literal(this.head);
    const body = this.conjunction(this.clause.body, new Set(head.free), 0);
    const implication = body ? implied(head, " ⇐ ", this.quantified("∃", body, new Set(head.free))) : head;
    return { formula: this.quantified("∀", implication, new Set()).text, caveats: [...this.caveats] };
  }

  private literal(term: Term, priority?: number): Formula {
    return {
      text: codeOf(term, { ...this.writing, priority }),
      connective: "none",
      free: variablesOf([term]),
    };
  }

  /** Binds the free variables that are not in `outer`. */
  private quantified(sign: string, formula: Formula, outer: ReadonlySet<Var>): Formula {
    const own = formula.free.filter((variable) => !outer.has(variable));
    if (own.length === 0) return formula;
    const names = joinCode(
      own.map((variable) => codeOf(variable, this.writing)),
      ",",
    );
    return {
      text: [...code(sign), ...names, ...code(" "), ...bracketed(formula)],
      connective: "none",
      free: formula.free.filter((each) => outer.has(each)),
    };
  }

  private negated(formula: Formula, outer: ReadonlySet<Var>): Formula {
    this.caveats.add("negation");
    const inner = this.quantified("∃", formula, outer);
    const isPlain =
      inner !== formula || (/^\p{Ll}/u.test(formula.text[0].text) && !formula.text[0].isVariable);
    return {
      ...inner,
      connective: "none",
      text: [...code("¬"), ...bracketed(isPlain ? inner : { ...inner, connective: "and" })],
    };
  }

  /** Null stands for truth. `outer` has the variables that something around this can bind. */
  private conjunction(body: Body, outer: ReadonlySet<Var>, nesting: number): Formula | null {
    const bindable = body.map((site) => this.bindableBy(site));
    return joined(
      body.map((site, i) =>
        this.site(site, new Set([...outer, ...bindable.toSpliced(i, 1).flat()]), nesting),
      ),
      "and",
    );
  }

  private bindableBy(site: Site): Var[] {
    const term = siteTerm(site, this.frame);
    if (site.kind === "not" || (site.kind === "call" && [FORALL, NOT].includes(site.functor))) return [];
    return variablesOf([
      site.kind === "call" && COLLECTIONS.includes(site.functor) ? (term as Struct).args[2] : term,
    ]);
  }

  private site(site: Site, outer: ReadonlySet<Var>, nesting: number): Formula | null {
    const inner = (body: Body, around = outer) => this.conjunction(body, around, nesting + 1);
    if (site.kind === "call") return this.call(siteTerm(site, this.frame), outer);
    if (nesting > NESTING) return this.literal(siteTerm(site, this.frame), 0);
    if (site.kind === "or")
      return joined(
        site.branches.map((branch) => inner(branch) ?? TRUTH),
        "or",
      );
    if (site.kind === "not") return this.negated(inner(site.condition) ?? TRUTH, outer);
    if (site.arrow.functor.name === "->") this.caveats.add("commit");
    const then = inner([...site.condition, ...site.then]) ?? TRUTH;
    if (!site.otherwise) return then;
    const otherwise = joined(
      [this.negated(inner(site.condition) ?? TRUTH, outer), inner(site.otherwise)],
      "and",
    );
    return joined([this.quantified("∃", then, outer), otherwise], "or");
  }

  private call(term: Term, outer: ReadonlySet<Var>): Formula | null {
    if (term === CUT.atom) return (this.caveats.add("cut"), null);
    const own = this.literal(term);
    if (!(term instanceof Struct)) return own;
    const [first, second] = term.args.slice(0, 2).map((arg) => this.literal(arg, 999));
    if (term.functor === NOT) return this.negated(first, outer);
    if (term.functor === FORALL) {
      this.caveats.add("negation");
      const action = this.quantified("∃", second, new Set([...outer, ...first.free]));
      const whole = this.quantified("∀", implied(first, " ⇒ ", action), outer);
      return { ...whole, text: bracketed(whole), connective: "none" };
    }
    if (!COLLECTIONS.includes(term.functor)) return own;
    this.caveats.add("collection");
    const result = variablesOf([term.args[2]]);
    return { ...own, free: own.free.filter((variable) => outer.has(variable) || result.includes(variable)) };
  }
}

function implied(left: Formula, arrow: string, right: Formula): Formula {
  return {
    text: [...left.text, ...code(arrow), ...right.text],
    connective: "or",
    free: [...new Set([...left.free, ...right.free])],
  };
}

function bracketed({ text, connective }: Formula): Code {
  return connective === "none" ? text : [...code("("), ...text, ...code(")")];
}

function joined(all: (Formula | null)[], connective: "and" | "or"): Formula | null {
  const parts = all.filter((part) => part !== null);
  if (parts.length < 2) return parts.at(0) ?? null;
  const texts = parts.map((part) => (part.connective === connective ? part.text : bracketed(part)));
  return {
    text: joinCode(texts, connective === "and" ? " ∧ " : " ∨ "),
    connective,
    free: [...new Set(parts.flatMap(({ free }) => free))],
  };
}
