// Reads one formula by operator precedence. What is still open waits on a stack, so nesting has no limit.

import { SyntaxFault, termExpected } from "../../core/syntax/faults.ts";
import type { Operators } from "../../core/syntax/operators.ts";
import { parsedCompound, type Parsed } from "../../core/syntax/parsed.ts";
import { variableFor, type NamedVariable } from "../../core/syntax/parser.ts";
import type { TokenStream } from "../../core/syntax/token-stream.ts";
import type { Token } from "../../core/syntax/tokenizer.ts";
import { AND } from "../../core/terms/symbols.ts";
import { Str, type Atom, type Numeric } from "../../core/terms/term.ts";
import { noSuchTerm, strandedSymbol, stuckAt } from "./faults.ts";
import { BRACES, FAT, INDEX, infixNamed, nameFor, PRIORITIES } from "./fixity.ts";

/** Waits for its last operand, whose priority may be `limit` at most. */
interface Operation {
  readonly name: Atom;
  readonly before: Parsed[];
  readonly from: number;
  readonly limit: number;
}

interface Bracket {
  readonly opener: Token;
  readonly closer: string;
  readonly items: Parsed[];
  readonly takesCommas: boolean;
  /** Null if it leaves an operation open. */
  readonly close: (items: Parsed[], to: number) => Parsed | null;
}

export function conjunction(goals: readonly Parsed[]): Parsed {
  return goals.reduceRight((rest, goal) => parsedCompound(AND, [goal, rest], goal.from, rest.to));
}

function compound(name: Atom, args: Parsed[], from: number, to: number): Parsed {
  return args.length > 0
    ? parsedCompound(name.functor(args.length), args, from, to)
    : { term: name, from, to };
}

export class Parser {
  readonly variables = new Map<string, NamedVariable>();
  private readonly open: (Operation | Bracket)[] = [];

  constructor(
    private readonly tokens: TokenStream,
    private readonly operators: Operators,
  ) {}

  /** Stops before the first token that cannot continue it. */
  formula(): Parsed {
    for (let term: Parsed | null = null; ;) {
      if (term === null) {
        term = this.operand();
        continue;
      }
      const next = this.afterOperand(term);
      if (next === undefined) return this.reduced(term, Infinity);
      term = next;
    }
  }

  /** Gives the term to each waiting operation that binds tighter than `priority`. */
  private reduced(operand: Parsed, priority: number): Parsed {
    let term = operand;
    for (let top = this.open.at(-1); top && "limit" in top && top.limit < priority; top = this.open.at(-1)) {
      this.open.pop();
      term = compound(top.name, [...top.before, term], top.from, term.to);
    }
    return term;
  }

  private wait(construct: Operation | Bracket): null {
    this.open.push(construct);
    return null;
  }

  private infixAt({ kind, text }: Token) {
    return kind === "name" && text !== ":-" ? infixNamed(this.operators, text) : undefined;
  }

  /** Null if another operand is to come, and undefined if the formula ends here. */
  private afterOperand(operand: Parsed): Parsed | null | undefined {
    const { tokens } = this;
    this.splitSign();
    const infix = this.infixAt(tokens.next);
    if (infix) {
      const left = this.reduced(operand, infix.priority);
      return this.wait({
        name: nameFor(tokens.take().text),
        before: [left],
        from: left.from,
        limit: infix.right,
      });
    }
    if (tokens.nextIs("[")) {
      const left = this.reduced(operand, PRIORITIES.index);
      return this.bracket(tokens.take(), "]", false, (items, to) =>
        compound(INDEX, [left, ...items], left.from, to),
      );
    }
    const bracket = this.open.findLast((each) => "closer" in each);
    if (!bracket) return undefined;
    bracket.items.push(this.reduced(operand, Infinity));
    if (bracket.takesCommas && tokens.takeIf(",")) return null;
    if (!tokens.takeIf(bracket.closer)) throw stuckAt(tokens, bracket.opener, bracket.closer);
    this.open.pop();
    return bracket.close(bracket.items, tokens.previous.to);
  }

  /** Where the program has given `-` a level, `n-1` can only mean a subtraction. */
  private splitSign(): void {
    const { tokens, operators } = this;
    const { kind, text, from } = tokens.next;
    if (kind === "number" && text[0] === "-" && operators.infix.get("-")?.type === "xfy")
      tokens.next = { kind: "name", text: "-", from, to: from + 1 };
  }

  private bracket(opener: Token, closer: string, takesCommas: boolean, close: Bracket["close"]): null {
    return this.wait({ opener, closer, items: [], takesCommas, close });
  }

  private list(name: Atom, from: number, opener: Token, closer: string): Parsed | null {
    if (this.tokens.takeIf(closer)) return { term: name, from, to: this.tokens.previous.to };
    return this.bracket(opener, closer, true, (items, to) => compound(name, items, from, to));
  }

  private operand(): Parsed | null {
    const { tokens } = this;
    const { kind, text, from, to, value } = tokens.next;
    if (!startsOperand(tokens.next)) throw noSuchTerm(tokens) ?? termExpected(tokens);
    const token = tokens.take();
    if (kind === "number") return { term: value as Numeric, from, to };
    if (kind === "string") return { term: new Str(text), from, to };
    if (kind === "variable") return { term: variableFor(token, this.variables), from, to };
    if (kind === "name") return this.named(token);
    if (text === "{") return this.list(BRACES, from, token, "}");
    if (text === "[|")
      return this.bracket(token, "|]", false, (before) =>
        this.wait({ name: FAT, before, from, limit: PRIORITIES.fat }),
      );
    const quoted = this.quotedOperator();
    if (quoted) return this.applied(quoted, from);
    return this.bracket(token, ")", false, ([inner], end) => ({ ...inner, from, to: end }));
  }

  /** The rest of `(+)`, `([])` or `([||])`. */
  private quotedOperator(): Atom | undefined {
    const { tokens } = this;
    const { kind, text } = tokens.next;
    const after = tokens.following();
    const isOperator = kind === "name" && (this.infixAt(tokens.next) ?? this.operators.prefix.get(text));
    const name = isOperator && after.text === ")" ? text : kind === "punctuation" ? text + after.text : "";
    if (name === "" || after.kind !== "punctuation" || (!isOperator && name !== "[]" && name !== "[||]"))
      return undefined;
    for (let count = isOperator ? 1 : 2; count > 0; count--) tokens.take();
    if (!tokens.takeIf(")"))
      throw new SyntaxFault("term_expected", `Write (${name}) for this name alone.`, tokens.next);
    return nameFor(name);
  }

  private applied(name: Atom, from: number): Parsed | null {
    const { tokens } = this;
    return tokens.nextIs("(")
      ? this.list(name, from, tokens.take(), ")")
      : { term: name, from, to: tokens.previous.to };
  }

  private named({ text, from }: Token): Parsed | null {
    const { tokens } = this;
    const name = nameFor(text);
    const prefix = this.operators.prefix.get(text);
    const isOperand =
      startsOperand(tokens.next) &&
      !(this.infixAt(tokens.next) && !this.operators.prefix.has(tokens.next.text));
    if (!prefix || !isOperand) {
      // An operator with nothing to work on is a plain name, as it is printed.
      if (isOperand && !tokens.nextIs("(") && this.infixAt(tokens.previous))
        throw strandedSymbol(tokens.previous);
      return this.applied(name, from);
    }
    this.wait({ name, before: [], from, limit: prefix.right });
    if (!tokens.nextIs("(")) return null;
    const touches = tokens.opensArguments();
    const opener = tokens.take();
    const quoted = this.quotedOperator();
    if (quoted) return this.applied(quoted, opener.from);
    return this.bracket(opener, ")", touches || text === "not", (items, to) => {
      if (items.length === 1 || text === "not") return { ...conjunction(items), from: opener.from, to };
      this.open.pop();
      return compound(name, items, from, to);
    });
  }
}

function startsOperand({ kind, text }: Token): boolean {
  if (kind === "punctuation") return ["(", "{", "[|"].includes(text);
  return kind === "name" ? text !== ":-" : kind === "number" || kind === "string" || kind === "variable";
}
