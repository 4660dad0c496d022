import { SyntaxFault } from "../syntax/faults.ts";
import type { Notation } from "../syntax/notation.ts";
import type { Parsed } from "../syntax/parsed.ts";
import { Reader, type Sentence } from "../syntax/reader.ts";
import type { Diagnostic, Range } from "../syntax/source.ts";
import { permissionError, PrologError, SourceError } from "../terms/errors.ts";
import { functor, indicatorOf, match, type Functor } from "../terms/term.ts";
import { isControl } from "./body.ts";
import { Clause } from "./clause.ts";
import type { Database } from "./database.ts";
import { GRAMMAR_RULE, translateRule } from "./grammar.ts";
import { commaForFullStop, diagnosticOf, headNamesIn, StrayGoals } from "./slips.ts";
import { queryWarning, separationWarning, singletonWarnings } from "./warnings.ts";

/** What loading cannot deal with alone. */
export type ConsultEvent =
  /** A place to pause in a long text. */
  | { readonly kind: "pause" }
  | { readonly kind: "directive"; readonly goal: Parsed; readonly variables: Sentence["variables"] }
  | { readonly kind: "diagnostic"; readonly diagnostic: Diagnostic }
  /** Predicates of these names have lost a clause to the mistake `at` that offset. */
  | { readonly kind: "left-out"; readonly names: readonly string[]; readonly at: number }
  | { readonly kind: "refused"; readonly error: PrologError; readonly range: Range };

/** What a dialect makes of the sentences that are read. */
export interface Reading {
  /** Gives a clause or a query in the machine's own terms. `text` is all that it was read from. */
  translate?(sentence: Sentence, role: "clause" | "query", text: string): Sentence;
  readonly allowsSingletons?: boolean;
}

const CHARACTERS_BETWEEN_PAUSES = 5000;
const DIRECTIVES = [functor(":-", 1), functor("?-", 1)];
const SINGLE_SIDED_RULE = functor("=>", 2);
const END_OF_FILE = functor("end_of_file", 0).atom;

/**
 * Adds the clauses of a text to the database.
 * A directive is to be run before reading goes on, as it may change the notation.
 */
export function* consult(
  text: string,
  notation: Notation,
  database: Database,
  reading: Reading,
): Generator<ConsultEvent> {
  const reader = new Reader(text, notation);
  const seen = new Set<Functor>();
  let previous: Functor | null = null;
  let pausedAt = 0;
  const strayGoals = new StrayGoals(text);
  const told = (...found: (Diagnostic | null)[]) =>
    found.flatMap((diagnostic): ConsultEvent[] => (diagnostic ? [{ kind: "diagnostic", diagnostic }] : []));
  const leftOut = (from: number, at: number): ConsultEvent => ({
    kind: "left-out",
    names: headNamesIn(text, notation, from),
    at,
  });

  for (let from = 0, sentence = reader.read(); sentence; from = reader.position, sentence = reader.read()) {
    if (sentence.to > pausedAt + CHARACTERS_BETWEEN_PAUSES) {
      pausedAt = sentence.to;
      yield { kind: "pause" };
    }
    if (sentence instanceof SyntaxFault) {
      const diagnostic = diagnosticOf(sentence, text, notation, { from, to: reader.position });
      yield* told(strayGoals.end(), diagnostic);
      yield leftOut(from, diagnostic.from);
      continue;
    }
    const { term, args } = sentence.parsed;
    if (term === END_OF_FILE) break;
    if (args && DIRECTIVES.some((directive) => match(term, directive))) {
      yield* told(strayGoals.end(), match(term, DIRECTIVES[1]) && queryWarning(sentence));
      yield { kind: "directive", goal: args[0], variables: sentence.variables };
      continue;
    }
    try {
      const clause = clauseOf(reading.translate?.(sentence, "clause", text) ?? sentence);
      if (database.isReserved(clause.functor)) throw redefinitionError(clause.functor);
      database.add(clause);
      const isApart =
        clause.functor !== previous &&
        seen.has(clause.functor) &&
        !database.define(clause.functor).isDiscontiguous;
      seen.add((previous = clause.functor));
      yield* told(
        strayGoals.add(sentence, isApart ? "apart" : "added"),
        isApart ? separationWarning(clause.functor, sentence, text) : null,
        ...(reading.allowsSingletons ? [] : singletonWarnings(sentence)),
      );
    } catch (error) {
      if (!(error instanceof PrologError)) throw error;
      const slip = error instanceof SourceError ? null : commaForFullStop(text, notation, from);
      yield* told(slip ? strayGoals.end() : strayGoals.add(sentence, "refused"), slip);
      if (!slip)
        yield { kind: "refused", error, range: error instanceof SourceError ? error.range : sentence };
      yield leftOut(from, (slip ?? sentence).from);
    }
  }
  yield* told(strayGoals.end());
}

function clauseOf(sentence: Sentence): Clause {
  const { term } = sentence.parsed;
  if (match(term, SINGLE_SIDED_RULE)) {
    throw permissionError(
      "create",
      "procedure",
      indicatorOf(SINGLE_SIDED_RULE),
      "Choicepoint has no single-sided unification rules (=>). Write :- with a cut.",
    );
  }
  const translated = match(term, GRAMMAR_RULE) ? translateRule(sentence) : sentence;
  const clause = new Clause(translated.parsed.term, "program", translated);
  clause.isGrammarRule = translated !== sentence;
  return clause;
}

function redefinitionError(predicate: Functor): PrologError {
  const advice = isControl(predicate)
    ? "A clause starts with one head. Put :- between a head and its goals, and a full stop after each fact."
    : `${predicate} is built in, so a program cannot define it. If it is a goal of the clause before, a comma must join them.`;
  return permissionError("modify", "static_procedure", indicatorOf(predicate), advice);
}
