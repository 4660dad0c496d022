// What the parser says when it is stuck.

import { SyntaxFault } from "../../core/syntax/faults.ts";
import type { Reader } from "../../core/syntax/reader.ts";
import { columnAt, type Fix } from "../../core/syntax/source.ts";
import type { TokenStream } from "../../core/syntax/token-stream.ts";
import { tokenAt, type Token } from "../../core/syntax/tokenizer.ts";

const NO_LISTS = "Lists have no square brackets here. Write 1 : 2 : nil, or X : XS.";
const CLOSERS = [")", "]", "}", "|]"];

const inserting = (label: string, at: number, insert: string): Fix => ({
  label,
  edits: [{ from: at, to: at, insert }],
});
const isWord = ({ kind, text }: Token) => kind === "name" && /^\p{L}/u.test(text);

/** A symbol stands where an operand should. */
export function strandedSymbol(token: Token): SyntaxFault {
  const { text, from, to } = token;
  const fault = (message: string, insert?: string) =>
    new SyntaxFault(
      "term_expected",
      message,
      token,
      insert ? { label: `Write ${insert.trim()}`, edits: [{ from, to, insert }] } : undefined,
    );
  if (/^%+$/.test(text)) return fault("A comment starts with -- here, and not with %.", "-- ");
  if (text === "\\+") return fault("Negation is written not here.", "not ");
  return fault(`Something is missing before “${text}”. For a prefix operator, declare #prefix ${text}.`);
}

/** Why a clause has not been read as it was meant, if the reason is a token before the place of the fault. */
export function earlierSlip(
  { text: source, notation }: Reader,
  start: number,
  end: number,
): SyntaxFault | null {
  for (
    let token = tokenAt(source, start, notation);
    token.from < end;
    token = tokenAt(source, token.to, notation)
  ) {
    const { kind, text, from } = token;
    if (kind === "name" && /^:-./.test(text))
      return new SyntaxFault(
        "operator_expected",
        `Symbols that touch are one symbol, so “${text}” needs a space after :-.`,
        token,
        inserting("Add a space", from + 2, " "),
      );
    if (kind === "comment" && /^--[\p{L}\d_']+--/u.test(text))
      return new SyntaxFault(
        "operator_expected",
        "This -- starts a comment, which hides the rest of the line. An operator needs another name.",
        { from, to: from + 2 },
      );
  }
  return null;
}

export function noSuchTerm(tokens: TokenStream): SyntaxFault | null {
  return tokens.nextIs("[") ? new SyntaxFault("illegal_token", NO_LISTS, tokens.next) : null;
}

/**
 * A formula is complete, and the next token neither continues it nor closes its innermost bracket.
 * @param start where its clause starts, if it is in one
 */
export function stuckAt(tokens: TokenStream, opener: Token | null, closer = "", start?: number): SyntaxFault {
  const { next, previous, source } = tokens;
  const shown = ({ from, to }: Token) => `“${source.slice(from, Math.min(to, from + 30))}”`;
  const fault = (message: string, place = next, fix?: Fix) =>
    new SyntaxFault("operator_expected", message, place, fix);
  if (next.kind === "invalid") return new SyntaxFault("illegal_token", next.text, next);
  if (opener && (tokens.atEnd() || next.kind === "declaration" || next.text === ":-"))
    return new SyntaxFault("unbalanced_bracket", `This ${opener.text} is not closed with ${closer}.`, opener);
  if (next.kind === "punctuation" && CLOSERS.includes(next.text)) {
    const message = opener
      ? `Expected ${closer} to close the ${opener.text} before this ${next.text}.`
      : `This ${next.text} has nothing to close.`;
    return new SyntaxFault("unbalanced_bracket", message, next);
  }
  if (opener && tokens.nextIs(","))
    return fault(
      `${opener.text} ${closer} holds one formula. Several goals go in call(A, B), and several values in {A, B}.`,
    );
  const startsClause =
    start !== undefined &&
    /\n/.test(source.slice(previous.to, next.from)) &&
    columnAt(source, next.from) <= columnAt(source, start);
  if (!opener && (next.kind === "end-of-text" || next.kind === "declaration" || startsClause)) {
    const fix = inserting("Add the full stop", previous.to, ".");
    return new SyntaxFault(
      "full_stop_expected",
      `A full stop is missing after ${shown(previous)}.`,
      previous,
      fix,
    );
  }
  if (next.kind === "number" && next.text[0] === "-")
    return fault(
      `${shown(next)} is a negative number. For a subtraction, put a space after the minus.`,
      next,
      inserting("Add a space", next.from + 1, " "),
    );
  if (tokens.nextIs("(") && previous.kind === "variable")
    return fault(
      `${shown(previous)} is a variable, so it cannot take arguments. Names start with a small letter.`,
      previous,
    );
  const after = tokens.following();
  const isBetween =
    (isWord(next) && ["variable", "number", "string"].includes(after.kind)) ||
    (isWord(next) && isWord(after));
  const [word, directive] = isBetween ? [next, "#infix3"] : [previous, "#prefix"];
  const missing = `A comma or an operator is missing between ${shown(previous)} and ${shown(next)}.`;
  if (!isWord(word) || next.text === ":-") return fault(missing);
  if (next.text === "is")
    return fault("There is no is, unless the program declares and defines it. Calculate as in sum(N, 1, M).");
  const line = `${directive} ${word.text}`;
  return fault(`${missing} If ${word.text} is an operator, declare it first: ${line}`, word);
}
