import type { Builtin, Declaration } from "../machine/builtin.ts";
import type { Procedure, System } from "../machine/world.ts";
import { Clause } from "../program/clause.ts";
import { Database } from "../program/database.ts";
import { SyntaxFault } from "../syntax/faults.ts";
import type { Notation } from "../syntax/notation.ts";
import { Reader } from "../syntax/reader.ts";
import type { Functor } from "../terms/term.ts";
import { declaration } from "./declare.ts";

const PUBLIC_PREDICATE = /^%! (.+?) {2}(.+)$/gm;

/** Puts built-ins and library texts together. Of two built-ins with one functor, the later wins. */
export function systemOf(
  builtins: readonly Builtin[],
  libraries: readonly string[],
  notation: Notation,
): System {
  const library = new Database(() => false, true);
  const declarations: Declaration[] = builtins.map((builtin) => builtin.declaration);
  for (const text of libraries) {
    for (const [, usage, help] of text.matchAll(PUBLIC_PREDICATE)) {
      declarations.push(declaration(usage, usage.includes("(") ? usage.split(",").length : 0, help));
    }
    const reader = new Reader(text, notation);
    for (let sentence = reader.read(); sentence; sentence = reader.read()) {
      if (sentence instanceof SyntaxFault)
        throw new Error(
          `${sentence.message} In the library, at: ${text.slice(sentence.from, sentence.from + 60)}`,
        );
      library.add(new Clause(sentence.parsed.term, "library"));
    }
  }
  return {
    procedures: new Map<Functor, Procedure>([
      ...builtins.map((builtin) => [builtin.declaration.functor, builtin] as const),
      ...library.predicates,
    ]),
    declarations: new Map(declarations.map((each) => [each.functor, each])),
  };
}
