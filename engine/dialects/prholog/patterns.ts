// Reads the terms of one rule or query, from the left, and checks on the way that it is well-moded.

import { foldParsed, type Parsed } from "../../core/syntax/parsed.ts";
import type { NamedVariable } from "../../core/syntax/parser.ts";
import type { Range } from "../../core/syntax/source.ts";
import { kindByPrefix } from "../../core/syntax/tokenizer.ts";
import { SourceError } from "../../core/terms/errors.ts";
import {
  APPLICATION,
  argumentsIf,
  CONTEXT,
  HEDGE,
  HOLE,
  named,
  SEQUENCE,
} from "../../core/terms/patterns.ts";
import { AND } from "../../core/terms/symbols.ts";
import { atom, functorOf, isCallable, match, struct, Struct, Var, type Term } from "../../core/terms/term.ts";
import { ATOM, hedgeOf, spliced } from "./hedges.ts";

/**
 * An `input` is built, so its variables must be bound. An `output` is matched, and binds them. A `filter` is matched
 * and binds nothing, and so is a `constraint`. A Prolog `goal` binds its individual variables, unless it is `negated`.
 */
export type Role = "input" | "output" | "filter" | "constraint" | "goal" | "negated";

export function fault(code: string, advice: string, { from, to }: Range): SourceError {
  return new SourceError(struct("syntax_error", atom(code)), advice, { from, to });
}

export class Patterns {
  readonly variables = new Map<string, NamedVariable>();
  readonly bound = new Set<string>();

  hedge(parsed: Parsed, role: Role): Term {
    return hedgeOf(spliced([this.read(parsed, role)]));
  }

  term(parsed: Parsed, role: Role): Term {
    return single(this.read(parsed, role), "A strategy", parsed);
  }

  read(root: Parsed, role: Role): Term {
    const isProlog = role === "goal" || role === "negated";
    return foldParsed<Term>(root, (parsed, parts) => {
      const { term } = parsed;
      if (term instanceof Var && !isProlog)
        throw fault(
          "prolog_variable",
          "A capitalised variable cannot stand in a ρ-atom. Write i_Name for a term, or s_Name for a sequence.",
          parsed,
        );
      if (!isCallable(term) || (term instanceof Struct && parts.length === 0)) return term;
      const symbol = functorOf(term).atom;
      if (isProlog && match(term, ATOM))
        throw fault(
          "nested_atom",
          "A ρ-atom cannot stand inside a Prolog goal, such as ;, -> or \\+.",
          parsed,
        );
      // In a regular expression each argument keeps its place.
      const args = isProlog || role === "constraint" ? parts : spliced(parts);
      if (kindByPrefix(symbol.name)) return this.use(symbol.name, args, role, parsed);
      if (isProlog) return named(symbol, args);
      if (match(term, AND) || term === atom("eps")) return hedgeOf(args);
      if (term !== atom("hole")) return named(symbol, args);
      if (role !== "constraint") throw fault("hole", "hole can stand only in a constraint.", parsed);
      return HOLE;
    });
  }

  private use(name: string, args: Term[], role: Role, parsed: Parsed): Term {
    const kind = kindByPrefix(name);
    const variable = this.variable(name, role, {
      from: parsed.from,
      to: parsed.args ? parsed.from + name.length : parsed.to,
    });
    if (kind === "function") return named(APPLICATION, [variable, ...args]);
    if (kind === "context")
      return Struct.of(CONTEXT, [variable, single(hedgeOf(args), `What ${name} is applied to`, parsed)]);
    if (parsed.args)
      throw fault(
        "variable_applied",
        `${name} cannot take arguments. A variable for a function symbol starts with f_.`,
        parsed,
      );
    return kind === "sequence" ? Struct.of(SEQUENCE, [variable]) : variable;
  }

  variable(name: string, role: Role, range: Range): Var {
    const isAnonymous = name.length === 2;
    const isLogical = (role === "goal" || role === "negated") && kindByPrefix(name) === "individual";
    const mayBeFree =
      role === "output" || isLogical || (isAnonymous && (role === "filter" || role === "constraint"));
    if (!mayBeFree && !this.bound.has(name)) {
      const advice = isAnonymous
        ? `${name} is anonymous, so it has no value to use here.`
        : `${name} has no value here. The left side of the head, or the right side of an earlier ==>, must bind it.`;
      throw new SourceError(struct("mode_error", atom(name)), advice, range);
    }
    if (isAnonymous) return this.anonymous(name);
    if (role !== "negated") this.bound.add(name);
    const known = this.variables.get(name) ?? { name, variable: new Var(), occurrences: [] };
    known.occurrences.push(range);
    this.variables.set(name, known);
    return known.variable;
  }

  /** They keep their prefix as a name, so that the views show their kind. */
  readonly unnamed: NamedVariable[] = [];

  private anonymous(name: string): Var {
    return this.unnamed[
      this.unnamed.push({ name, variable: new Var(), occurrences: [], isAnonymous: true }) - 1
    ].variable;
  }
}

function single(hedge: Term, what: string, range: Range): Term {
  const items = argumentsIf(hedge, HEDGE) ?? [hedge];
  if (items.length !== 1 || match(items[0], SEQUENCE))
    throw fault("term_expected", `${what} must be one term.`, range);
  return items[0];
}
