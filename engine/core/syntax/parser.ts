// An operator-precedence parser. It keeps its open constructs on a stack of its own, so nesting has no limit.

import { CURLY, NIL } from "../terms/symbols.ts";
import { atom, Float, functor, Var, type Numeric, type Term } from "../terms/term.ts";
import { cannotContinue, operatorAsOperand, priorityClash, termExpected } from "./faults.ts";
import { functorIn, type Notation } from "./notation.ts";
import { ARGUMENT_PRIORITY, MAX_PRIORITY, type Operator } from "./operators.ts";
import { parsedCompound, parsedList, textTerm, type Parsed } from "./parsed.ts";
import type { Range } from "./source.ts";
import type { TokenStream } from "./token-stream.ts";
import type { Token } from "./tokenizer.ts";

export interface NamedVariable {
  readonly name: string;
  readonly variable: Var;
  readonly occurrences: Range[];
  /** Its name only tells its kind. */
  readonly isAnonymous?: boolean;
}

/** Notes one more occurrence among those of a sentence. */
export function variableFor(token: Token, variables: Map<string, NamedVariable>): Var {
  if (token.text === "_") return new Var();
  const named = variables.get(token.text) ?? { name: token.text, variable: new Var(), occurrences: [] };
  named.occurrences.push(token);
  variables.set(token.text, named);
  return named.variable;
}

export function isReported({ name, isAnonymous }: NamedVariable): boolean {
  return !isAnonymous && !name.startsWith("_");
}

/** A construct that waits for a term of priority `limit` or less. */
type Open = { readonly limit: number } & (
  | { readonly kind: "operator"; readonly operator: Operator; readonly left: Parsed[]; readonly from: number }
  | {
      readonly kind: "arguments";
      readonly opener: Token;
      readonly name: string;
      readonly items: Parsed[];
      readonly from: number;
    }
  | { readonly kind: "list" | "tail"; readonly opener: Token; readonly items: Parsed[] }
  | { readonly kind: "brackets" | "braces"; readonly opener: Token }
);

/** Parses one term, and stops before the first token that cannot continue it. */
export class Parser {
  /** In order of first occurrence. */
  readonly variables = new Map<string, NamedVariable>();
  private readonly open: Open[] = [];
  /** Those of them that are no operators. */
  private readonly brackets: Open[] = [];
  /** Of the term that was completed last. */
  private priority = 0;

  constructor(
    private readonly tokens: TokenStream,
    private readonly notation: Notation,
  ) {}

  parse(): Parsed {
    // Each helper returns the term that it completed, or null if it opened a construct that needs another.
    let term: Parsed | null = null;
    for (;;) {
      if (term === null) {
        this.priority = 0;
        term = this.start();
        continue;
      }
      const operator = this.operatorAfterTerm();
      if (operator) term = this.extend(term, operator);
      else if (this.open.length > 0) term = this.close(this.open.pop() as Open, term);
      else return term;
    }
  }

  private get limit(): number {
    return this.open.at(-1)?.limit ?? MAX_PRIORITY;
  }

  private get argumentLimit(): number {
    return this.notation.isLenient ? MAX_PRIORITY : ARGUMENT_PRIORITY;
  }

  /** Whether a comma here ends an argument or an element. In a list, a bar does too. */
  private separates(text: string): boolean {
    const bracket = this.brackets.at(-1);
    return (
      bracket?.kind === "list" || bracket?.kind === "tail" || (bracket?.kind === "arguments" && text === ",")
    );
  }

  private start(): Parsed | null {
    const { tokens } = this;
    if (!startsTerm(tokens.next)) throw termExpected(tokens);
    const token = tokens.take();
    const leaf = (term: Term): Parsed => ({ term, from: token.from, to: token.to });
    switch (token.kind) {
      case "number":
        return leaf(token.value as Numeric);
      case "variable":
        return leaf(variableFor(token, this.variables));
      case "string":
        return leaf(textTerm(token.text, this.notation.doubleQuotes));
      case "back-quoted":
        return leaf(textTerm(token.text, "codes"));
      case "punctuation":
        return this.startBracket(token);
      default:
        return this.startName(token);
    }
  }

  private startBracket(opener: Token): Parsed | null {
    if (opener.text === "(") return this.enter({ kind: "brackets", opener, limit: MAX_PRIORITY });
    const closer = opener.text === "[" ? "]" : "}";
    if (this.tokens.takeIf(closer)) {
      return this.startName({
        kind: "name",
        text: opener.text + closer,
        from: opener.from,
        to: this.tokens.previous.to,
      });
    }
    if (opener.text === "{") return this.enter({ kind: "braces", opener, limit: MAX_PRIORITY });
    return this.enter({ kind: "list", opener, items: [], limit: this.argumentLimit });
  }

  private startName(token: Token): Parsed | null {
    const { tokens } = this;
    const { text: name, from, to } = token;
    if (tokens.opensArguments()) {
      // SWI-Prolog runs `main()` as `main`. There is no compound without arguments here, so it is that atom.
      const after = this.notation.hasEmptyArguments ? tokens.following() : null;
      if (after?.kind === "punctuation" && after.text === ")") {
        tokens.take();
        return { term: atom(name), from, to: tokens.take().to };
      }
      return this.enter({
        kind: "arguments",
        opener: tokens.take(),
        name,
        items: [],
        from,
        limit: this.argumentLimit,
      });
    }
    const { operators, isLenient } = this.notation;
    if (name === "-" && tokens.next.kind === "number" && !(isLenient && tokens.next.from > to)) {
      const number = tokens.take();
      return { term: negate(number.value as Numeric), from, to: number.to };
    }
    const operator = operators.prefix.get(name);
    if (operator && startsTerm(tokens.next) && !(isLenient && this.isAtInfixOperator())) {
      if (operator.priority > this.limit && !isLenient) throw priorityClash(tokens, token);
      const priority = Math.min(operator.priority, this.limit);
      return this.enter({
        kind: "operator",
        operator: { ...operator, priority },
        left: [],
        from,
        limit: Math.min(operator.right, priority),
      });
    }
    if (!isLenient && operators.has(name) && name !== "," && name !== "|" && !this.standsAlone())
      throw operatorAsOperand(tokens, token);
    return { term: atom(name), from, to };
  }

  /** In `- = x` the first operator is an atom, because the second cannot start a term. */
  private isAtInfixOperator(): boolean {
    const { tokens } = this;
    const { infix, prefix } = this.notation.operators;
    if (tokens.next.kind !== "name" || !infix.has(tokens.next.text) || prefix.has(tokens.next.text))
      return false;
    const after = tokens.following();
    return startsTerm(after) && !(after.text === "(" && after.from === tokens.next.to);
  }

  /** ISO lets an operator be an atom only where it is no operand. */
  private standsAlone(): boolean {
    const { tokens } = this;
    if (this.open.at(-1)?.kind === "operator") return false;
    if (tokens.nextIs(",") || tokens.nextIs("|")) return this.limit === ARGUMENT_PRIORITY;
    return !startsTerm(tokens.next);
  }

  private enter(construct: Open): null {
    this.open.push(construct);
    if (construct.kind !== "operator") this.brackets.push(construct);
    return null;
  }

  private operatorAfterTerm(): Operator | undefined {
    const { kind, text } = this.tokens.next;
    const isSeparator = (text === "," || text === "|") && kind !== "name";
    if (isSeparator ? kind !== "punctuation" : kind !== "name" && kind !== "quoted-name") return undefined;
    if (isSeparator && this.limit > ARGUMENT_PRIORITY && this.notation.isLenient && this.separates(text))
      return undefined;
    const { infix, postfix } = this.notation.operators;
    const operator = infix.get(text) ?? postfix.get(text);
    return operator && operator.priority <= this.limit && this.priority <= operator.left
      ? operator
      : undefined;
  }

  private extend(left: Parsed, operator: Operator): Parsed | null {
    const { to } = this.tokens.take();
    if (operator.type.length === 3) {
      return this.enter({ kind: "operator", operator, left: [left], from: left.from, limit: operator.right });
    }
    this.priority = operator.priority;
    return parsedCompound(functor(operator.name, 1), [left], left.from, to);
  }

  private close(open: Open, term: Parsed): Parsed | null {
    const { tokens } = this;
    if (open.kind === "operator") {
      const { name, priority } = open.operator;
      this.priority = priority;
      return parsedCompound(functor(name, open.left.length + 1), [...open.left, term], open.from, term.to);
    }
    this.brackets.pop();
    if (open.kind === "arguments" || open.kind === "list") {
      open.items.push(term);
      if (tokens.takeIf(",")) return this.enter(open);
      if (open.kind === "list" && tokens.takeIf("|")) return this.enter({ ...open, kind: "tail" });
    }
    const { opener } = open;
    if (!tokens.takeIf(opener.text === "(" ? ")" : opener.text === "[" ? "]" : "}")) {
      throw cannotContinue(tokens, this.notation.operators, opener);
    }
    const { to } = tokens.previous;
    this.priority = 0;
    switch (open.kind) {
      case "arguments":
        return parsedCompound(
          functorIn(this.notation, atom(open.name), open.items.length),
          open.items,
          open.from,
          to,
        );
      case "list":
        return parsedList(open.items, { term: NIL, from: to - 1, to }, opener.from, to);
      case "tail":
        return parsedList(open.items, term, opener.from, to);
      case "braces":
        return parsedCompound(CURLY, [term], opener.from, to);
      case "brackets":
        return { ...term, from: opener.from, to };
    }
  }
}

function startsTerm({ kind, text }: Token): boolean {
  if (kind === "punctuation") return "([{".includes(text);
  return kind !== "end" && kind !== "end-of-text" && kind !== "invalid";
}

function negate(number: Numeric): Numeric {
  if (number instanceof Float) return new Float(-number.value);
  return number === 0 ? 0 : -number;
}
