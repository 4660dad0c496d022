// What the parser says when it is stuck.

import type { Operators } from "./operators.ts";
import { columnAt, type Fix, type Range } from "./source.ts";
import { describeLookalike } from "./invalid-characters.ts";
import { needsSolver } from "./solver-directive.ts";
import type { TokenStream } from "./token-stream.ts";
import type { Token } from "./tokenizer.ts";

export class SyntaxFault implements Range {
  readonly from: number;
  readonly to: number;

  constructor(
    readonly code: string,
    readonly message: string,
    place: Range,
    readonly fix?: Fix,
  ) {
    this.from = place.from;
    this.to = place.to;
  }
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

const SLIPS = new Map([
  ["<=", { meant: "=<", message: "Prolog writes “at most” as =<, not <=." }],
  [
    "!=",
    {
      meant: "\\=",
      message: "Prolog has no !=. Write \\= for terms that do not unify, or =\\= for numbers that differ.",
    },
  ],
]);

const fixing = (label: string, from: number, to: number, insert: string): Fix => ({
  label,
  edits: [{ from, to, insert }],
});

function shown({ source }: TokenStream, token: Token): string {
  if (token.kind === "end") return "the full stop";
  if (token.kind === "end-of-text") return "the end of the text";
  if (token.kind === "punctuation" && token.text === ",") return "the comma";
  const text = source.slice(token.from, token.to);
  return `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;
}

/** The next token cannot start a term. */
export function termExpected(tokens: TokenStream): SyntaxFault {
  const { next, previous } = tokens;
  if (next.kind === "invalid") return new SyntaxFault("illegal_token", next.text, next);
  if (previous.kind === "end")
    return new SyntaxFault("term_expected", `Nothing can start with ${shown(tokens, next)}.`, next);
  const message = `Something is missing between ${shown(tokens, previous)} and ${shown(tokens, next)}.`;
  return new SyntaxFault("term_expected", message, {
    from: previous.from,
    to: tokens.atEnd() ? previous.to : next.to,
  });
}

export function priorityClash(tokens: TokenStream, operator: Token): SyntaxFault {
  const message = `The operator ${shown(tokens, operator)} cannot stand here unless its term is in brackets.`;
  return new SyntaxFault("operator_clash", message, operator);
}

export function operatorAsOperand(tokens: TokenStream, operator: Token): SyntaxFault {
  const message = `${shown(tokens, operator)} is an operator, and an operand is missing. To mean the atom, write (${operator.text}).`;
  return new SyntaxFault("operator_clash", message, operator);
}

/** The operator of library(clpfd) at which the parser is stuck, if that is what it is. */
function solverOperator({ next, previous, source }: TokenStream, { infix }: Operators): string | undefined {
  if (infix.has("#=")) return undefined;
  if (previous.kind === "name" && previous.text === "#\\") return previous.text;
  const ahead = source.slice(next.from, next.from + 40);
  return /^(#(<==?>|==?>|=<|[<>]=?|\\?=|\\\/|\/\\)|ins?(?=\s[^,]*\.\.|\s*\{)|ins\b)/.exec(ahead)?.[0];
}

/** Text that is right in another system is told so, and not called a slip. */
function missingFeature({ next, previous }: TokenStream): string | null {
  const opensDict = next.kind === "punctuation" && next.text === "{" && next.from === previous.to;
  return opensDict && (previous.kind === "variable" || previous.kind === "name")
    ? "Choicepoint has no dicts. Use pairs, or library(assoc)."
    : null;
}

/** The next token is no further in on its line than the clause began, or it begins one more fact of the same name. */
function startsClause({ next, previous, source }: TokenStream, start: number): boolean {
  const sofar = source.slice(start, previous.to);
  if (/[\r\n]/.test(source.slice(previous.to, next.from)))
    return columnAt(source, next.from) <= columnAt(source, start);
  return next.kind === "name" && sofar.startsWith(`${next.text}(`) && !/:-|-->/.test(sofar);
}

/** A term is complete, and the next token neither continues it nor closes `opener`, its innermost bracket. */
export function cannotContinue(
  tokens: TokenStream,
  operators: Operators,
  opener: Token | null,
  start = 0,
): SyntaxFault {
  const { next, previous, source } = tokens;
  const fault = (message: string, place: Range = next, fix?: Fix) =>
    new SyntaxFault("operator_expected", message, place, fix);
  if (next.kind === "invalid") return new SyntaxFault("illegal_token", next.text, next);
  if (opener && tokens.atEnd()) {
    return new SyntaxFault(
      "unbalanced_bracket",
      `This ${opener.text} is not closed with ${CLOSERS[opener.text]}.`,
      opener,
    );
  }
  if (next.kind === "punctuation" && ")]}".includes(next.text)) {
    const message = opener
      ? `Expected ${CLOSERS[opener.text]} to close the ${opener.text} before this ${next.text}.`
      : `This ${next.text} has nothing to close.`;
    return new SyntaxFault("unbalanced_bracket", message, next);
  }
  const lookalike = [previous, next].find(({ kind, text }) => kind === "name" && describeLookalike(text));
  if (lookalike) return fault(describeLookalike(lookalike.text) as string, lookalike);
  const constraint = solverOperator(tokens, operators);
  if (constraint) return new SyntaxFault("missing_library", needsSolver(constraint), next);
  const missing = missingFeature(tokens);
  if (missing) return new SyntaxFault("not_available", missing, next);
  const slip = SLIPS.get(source.slice(next.from, next.from + 2));
  if (slip && next.kind === "name" && next.text.length <= 2) {
    const [from, to] = [next.from, next.from + 2];
    return fault(slip.message, { from, to }, fixing(`Write ${slip.meant}`, from, to, slip.meant));
  }
  if (next.kind === "end-of-text" || (!opener && startsClause(tokens, start))) {
    return new SyntaxFault(
      "full_stop_expected",
      `A full stop is missing after ${shown(tokens, previous)}.`,
      previous,
      fixing(
        "Add the full stop",
        previous.to,
        previous.to,
        /\S/.test(source.charAt(previous.to)) ? ". " : ".",
      ),
    );
  }
  if (tokens.nextIs("(") && previous.kind === "variable") {
    return fault(
      `${shown(tokens, previous)} is a variable, so it cannot take arguments. Names start with a small letter.`,
      previous,
    );
  }
  if (tokens.nextIs("(") && (previous.kind === "name" || previous.kind === "quoted-name")) {
    return fault(
      `No space may stand between ${shown(tokens, previous)} and its (.`,
      {
        from: previous.from,
        to: next.to,
      },
      fixing("Remove the space", previous.to, next.from, ""),
    );
  }
  if (tokens.nextIs(",") || tokens.nextIs("|")) {
    if (opener?.text === "[") return fault("After | a list has one more term, its tail, and then ].");
  }
  if (next.kind === "name" && next.text === ".")
    return fault(
      "A full stop needs a space or a new line after it.",
      next,
      fixing("Add a space", next.to, next.to, " "),
    );
  if (next.kind !== "string" && operators.infix.has(next.text)) return priorityClash(tokens, next);
  if (next.kind === "name" && !/[\p{L}!]/u.test(next.text))
    return fault(`${shown(tokens, next)} is not an operator.`);
  return fault(
    `A comma or an operator is missing between ${shown(tokens, previous)} and ${shown(tokens, next)}.`,
  );
}
