import { quotedName } from "../syntax/constants.ts";
import type { Sentence } from "../syntax/reader.ts";
import type { Diagnostic } from "../syntax/source.ts";
import { endOfName } from "../syntax/tokenizer.ts";
import type { Functor } from "../terms/term.ts";

export function singletonWarnings({ variables }: Sentence): Diagnostic[] {
  return variables
    .filter(({ name, occurrences }) => occurrences.length === 1 && !name.startsWith("_"))
    .map(({ name, occurrences: [{ from, to }] }) => ({
      severity: "warning",
      code: "singleton-variable",
      message: `${name} occurs only once in this clause. If that is meant, write _${name} or _.`,
      from,
      to,
    }));
}

export function separationWarning(
  { name, arity }: Functor,
  { from, parsed }: Sentence,
  text: string,
): Diagnostic {
  const predicate = `${quotedName(name)}/${arity}`;
  const message = `The clauses of ${predicate} are not together. Move this one up, or declare :- discontiguous ${predicate}.`;
  return {
    severity: "warning",
    code: "discontiguous-clauses",
    message,
    from,
    to: endOfName(text, from, name) ?? Math.min(from + name.length, parsed.to),
  };
}

export function queryWarning({ from }: Sentence): Diagnostic {
  const message =
    "In a program, a goal after ?- runs once while loading, and shows no answers. Type a query in the query box.";
  return { severity: "warning", code: "query-in-program", message, from, to: from + 2 };
}

export function redefinitionWarning(predicate: Functor, earlier: string, { from, to }: Sentence): Diagnostic {
  const message = `This replaces the clauses that ${earlier || "the main program"} has for ${predicate}. To have both, declare :- multifile ${predicate}.`;
  return { severity: "warning", code: "redefined-predicate", message, from, to };
}
