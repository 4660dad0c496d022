// Clauses, queries and directives.

import { SyntaxFault } from "../../core/syntax/faults.ts";
import { parsedCompound, type Parsed } from "../../core/syntax/parsed.ts";
import type { Reader, Sentence } from "../../core/syntax/reader.ts";
import type { Range } from "../../core/syntax/source.ts";
import { TokenStream } from "../../core/syntax/token-stream.ts";
import { tokenAt, type Token } from "../../core/syntax/tokenizer.ts";
import { CALL, RULE, TRUE } from "../../core/terms/symbols.ts";
import { atom, functor, isCallable, struct, Var } from "../../core/terms/term.ts";
import { earlierSlip, stuckAt } from "./faults.ts";
import { declareInfix, declarePrefix, PRIORITIES, priorityOfLevel } from "./fixity.ts";
import { conjunction, Parser } from "./parser.ts";

const DIRECTIVE = functor(":-", 1);
const SETTINGS: Record<string, RegExp> = {
  "#use": /^/,
  "#check": /^(on|off)$/,
  "#count": /^(on|off)$/,
  "#trace": /^(on|off|all)$/,
  "#width": /^\d+$/,
};
const DEFINES_TRUE = /(^|\.)\s*true\s*(\(\s*\))?\s*:-\s*[^.\s]/m;

function warn({ warnings }: Reader, code: string, message: string, { from, to }: Range): void {
  warnings.push({ severity: "warning", code, message, from, to });
}

/** The argument, and any more names if the line holds nothing else. */
function argumentsOf(tokens: TokenStream, { notation }: Reader, takesMore: boolean): Token[] {
  if (!["name", "variable", "number", "string"].includes(tokens.next.kind)) return [];
  const args = [tokens.take()];
  const ahead = new TokenStream(tokens.source, notation, tokens.previous.to);
  const isOnLine = () =>
    ahead.next.kind !== "end-of-text" &&
    !/[\r\n]/.test(ahead.source.slice(ahead.previous.to, ahead.next.from));
  let count = 0;
  for (; isOnLine() && ahead.next.kind === "name" && ahead.next.text !== ":-"; count++) ahead.take();
  for (let left = takesMore && !isOnLine() ? count : 0; left > 0; left--) args.push(tokens.take());
  return args;
}

/** Returns a goal for the loader to run, if the directive needs one. */
function obey(tokens: TokenStream, reader: Reader): Parsed | undefined {
  const { operators } = reader.notation;
  const { text: word, from } = tokens.take();
  const [, fixity, level] = /^#(infix(?=\d)|prefix|notfix(?!\d))(\d?)$/.exec(word) ?? [];
  const args = argumentsOf(tokens, reader, fixity !== undefined && level !== "");
  const place = { from, to: tokens.previous.to };
  if (
    args.length === 0 ||
    !(fixity || (Object.hasOwn(SETTINGS, word) && SETTINGS[word].test(args[0].text)))
  ) {
    const known = "#infix0 to #infix8, #prefix, #notfix, #use, #check, #count, #trace and #width";
    return void warn(
      reader,
      "unknown-directive",
      `This directive is passed over. There are ${known}, and each takes one argument.`,
      place,
    );
  }
  for (const { text: name } of fixity ? args : []) {
    if (fixity === "infix") declareInfix(operators, name, Number(level));
    else if (level) operators.define(priorityOfLevel(Number(level)), "fy", name);
    else declarePrefix(operators, name, PRIORITIES[fixity as "prefix" | "notfix"]);
  }
  return word === "#use" || word === "#check"
    ? { term: struct(word, atom(args[0].text)), ...place }
    : undefined;
}

function formulas(parser: Parser, tokens: TokenStream): Parsed[] {
  const all = [parser.formula()];
  while (tokens.takeIf(",")) all.push(parser.formula());
  return all;
}

function takeNeck(tokens: TokenStream): boolean {
  return tokens.next.kind === "name" && tokens.next.text === ":-" && Boolean(tokens.take());
}

/** `p :- true.` is a fact to the machine, which must not pass over a `true` that the program has given a body. */
function bodyOf(goals: Parsed[], text: string): Parsed {
  const [first] = goals;
  const isOwn = goals.length === 1 && first.term === TRUE && DEFINES_TRUE.test(text);
  return isOwn ? parsedCompound(CALL, goals, first.from, first.to) : conjunction(goals);
}

/** Null for what is passed over: a query among the clauses, or a clause that cannot be used. */
function sentenceAt(tokens: TokenStream, reader: Reader, isQuery: boolean): Sentence | null {
  const parser = new Parser(tokens, reader.notation.operators);
  const { from } = tokens.next;
  const isPrompted = takeNeck(tokens);
  const first = formulas(parser, tokens);
  const isRule = !isPrompted && first.length === 1 && takeNeck(tokens);
  const goals = isRule && !tokens.atEnd() ? formulas(parser, tokens) : [];
  if (isQuery ? !tokens.atEnd() : tokens.next.kind !== "end")
    throw stuckAt(tokens, null, "", isQuery ? undefined : from);
  const { to, text: mark } = tokens.next;
  const parsed =
    goals.length > 0
      ? parsedCompound(RULE, [first[0], bodyOf(goals, reader.text)], from, tokens.previous.to)
      : conjunction(first);
  const sentence = { parsed, variables: [...parser.variables.values()], from, to };
  if (isQuery) return sentence;
  if (isRule && mark === "?")
    throw new SyntaxFault(
      "full_stop_expected",
      "A clause ends in a full stop, and only a query in ?.",
      tokens.next,
    );
  if (isPrompted || mark === "?") return null;
  const unusable = first.length === 1 && [...first, ...goals].find(({ term }) => !isCallable(term));
  if (!unusable) return sentence;
  const advice =
    unusable.term instanceof Var && unusable !== first[0]
      ? " To solve a variable's value, write call(G)."
      : "";
  warn(
    reader,
    "clause-dropped",
    `This clause is left out: a head or a goal cannot be a variable, a number or a string.${advice}`,
    unusable,
  );
  return null;
}

/** Characters that start no token. Only the first of a sentence is reported. */
function noteStray(reader: Reader, from: number, to: number): void {
  const { text, notation } = reader;
  for (let token = tokenAt(text, from, notation); token.from < to; token = tokenAt(text, token.to, notation))
    if (token.kind === "comment" && !/^(--|\/\*|#!)/.test(token.text))
      return warn(
        reader,
        "stray-character",
        `The character ${token.text} means nothing here, and is skipped.${token.text === "'" ? " There are no quoted atoms, but a string can hold any text." : ""}`,
        token,
      );
}

export function readSentence(reader: Reader, isQuery: boolean): Sentence | SyntaxFault | null {
  for (;;) {
    const start = reader.position;
    const tokens = new TokenStream(reader.text, reader.notation, start);
    if (tokens.next.kind === "end-of-text") return null;
    if (tokens.next.kind === "declaration") {
      const goal = obey(tokens, reader);
      reader.position = tokens.previous.to;
      if (goal && !isQuery)
        return { ...goal, parsed: parsedCompound(DIRECTIVE, [goal], goal.from, goal.to), variables: [] };
    } else if (!isQuery && tokens.next.kind === "end") {
      warn(reader, "unknown-directive", "Nothing ends here. A directive takes no full stop.", tokens.next);
      reader.position = tokens.next.to;
    } else {
      try {
        const sentence = sentenceAt(tokens, reader, isQuery);
        noteStray(reader, start, (reader.position = tokens.next.to));
        if (sentence) return sentence;
      } catch (fault) {
        if (!(fault instanceof SyntaxFault)) throw fault;
        const slip = earlierSlip(reader, start, tokens.next.from);
        reader.position = endOfFaulty(tokens);
        return slip ?? fault;
      }
    }
  }
}

/** Reading goes on behind the next full stop, or at a directive. */
function endOfFaulty(tokens: TokenStream): number {
  while (!tokens.atEnd() && tokens.next.kind !== "declaration") tokens.take();
  return tokens.atEnd() ? tokens.next.to : tokens.next.from;
}
