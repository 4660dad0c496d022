// From a sentence to a clause in its predicate.

import { parsedCompound, type Parsed } from "../syntax/parsed.ts";
import type { Sentence } from "../syntax/reader.ts";
import { permissionError, type PrologError } from "../terms/errors.ts";
import { AND, ERROR, RULE } from "../terms/symbols.ts";
import {
  atom,
  deref,
  freshVariables,
  functor,
  indicatorOf,
  match,
  struct,
  Struct,
  Var,
  type Functor,
} from "../terms/term.ts";
import { isControl } from "./body.ts";
import { Clause } from "./clause.ts";
import type { Database } from "./database.ts";
import { GRAMMAR_RULE, translateRule } from "./grammar.ts";
import type { Module } from "./module.ts";
import type { Predicate } from "./predicate.ts";
import { placed } from "./qualifiers.ts";

export const SINGLE_SIDED_RULE = functor("=>", 2);

export const NO_RULE =
  "No rule applies. The head of a rule with => must match the call as it is, and its guard must hold.";

/** A term that was made, and not read, has no places for its arguments. */
function partsOf({ term, args, from, to }: Parsed): readonly Parsed[] {
  return args ?? (term as Struct).args.map((arg) => ({ term: deref(arg), from, to }));
}

/** `Head, Guard => Body` is `Head :- Guard, !, Body`, for a call that Head matches. */
function withCut(rule: Parsed): Parsed {
  const { from, to } = rule;
  const [left, body] = partsOf(rule);
  const [head, guard] = match(left.term, AND) ? partsOf(left) : [left];
  const committed = parsedCompound(
    AND,
    [{ term: atom("!"), from: left.to, to: body.from }, body],
    left.to,
    to,
  );
  return parsedCompound(
    RULE,
    [head, guard ? parsedCompound(AND, [guard, committed], guard.from, to) : committed],
    from,
    to,
  );
}

function lastResortOf({ functor }: Predicate): Clause {
  const head = functor.of(freshVariables(functor.arity));
  const ball = Struct.of(ERROR, [
    struct("existence_error", atom("matching_rule"), head),
    struct("context", new Var(), atom(NO_RULE)),
  ]);
  return new Clause(Struct.of(RULE, [head, struct("throw", ball)]), "program");
}

function redefinitionError(predicate: Functor): PrologError {
  const advice = isControl(predicate)
    ? "A clause starts with one head. Put :- between a head and its goals, and a full stop after each fact."
    : `${predicate} is built in, so a program cannot define it. If it is a goal of the clause before, a comma must join them.`;
  return permissionError("modify", "static_procedure", indicatorOf(predicate), advice);
}

/**
 * The clause is yet to be added.
 * @param hasSingleSidedRules otherwise `=>` is a name like any other
 */
export function clauseOf(
  sentence: Sentence,
  database: Database,
  module: Module,
  hasSingleSidedRules: boolean,
): { clause: Clause; predicate: Predicate } {
  const { term, args } = sentence.parsed;
  const isGrammarRule = match(term, GRAMMAR_RULE) !== null;
  const isSingleSided = hasSingleSidedRules && match(term, SINGLE_SIDED_RULE) !== null;
  const translated = isGrammarRule ? translateRule(sentence) : sentence;
  const { parsed, home, context } = placed(
    isSingleSided ? withCut(sentence.parsed) : translated.parsed,
    database,
    module,
  );
  const clause = new Clause(
    parsed.term,
    "program",
    parsed === translated.parsed ? translated : { ...translated, parsed },
    {
      hasOwnTerms: database.hasMutableTerms,
      ...(context !== database.main && { module: context }),
    },
  );
  clause.isGrammarRule = isGrammarRule;
  clause.isTranslated = isGrammarRule || (args === undefined && term instanceof Struct);
  if (database.isReserved(clause.functor)) throw redefinitionError(clause.functor);
  const predicate = database.define(clause.functor, home);
  if (predicate.size > 0 && isSingleSided !== (predicate.lastResort !== null)) {
    const advice = `The clauses of ${clause.functor} must either all have => or none.`;
    throw permissionError("define", "procedure", indicatorOf(clause.functor), advice);
  }
  if (isSingleSided) (predicate.lastResort ??= lastResortOf(predicate)).number = predicate.added + 2;
  return { clause, predicate };
}
