import type { Builtin, Declaration } from "../core/machine/builtin.ts";
import type { Procedure, Semantics, System } from "../core/machine/world.ts";
import { Clause, headOf } from "../core/program/clause.ts";
import { Database } from "../core/program/database.ts";
import { GRAMMAR_RULE, translateRule } from "../core/program/grammar.ts";
import { SyntaxFault } from "../core/syntax/faults.ts";
import type { Notation } from "../core/syntax/notation.ts";
import { ISO_OPERATORS, Operators } from "../core/syntax/operators.ts";
import { Reader } from "../core/syntax/reader.ts";
import { functorOf, match, type Functor } from "../core/terms/term.ts";
import { whyAbsent } from "./absent.ts";
import { PRESENT_LIBRARIES } from "./library-names.ts";
import { providedExtras } from "./on-demand.ts";
import { declaration } from "./declare.ts";

export interface Family {
  readonly title: string;
  readonly builtins?: readonly Builtin[];
  /** Prolog text. */
  readonly library?: string;
  /** Its predicates have names that programs use for their own, so they are seen only after `use_module` of this library. */
  readonly needs?: string;
}

const PUBLIC_PREDICATE = /^%! (.+?) {2}(.+)$/gm;

/** The library reads the same in every dialect. */
const LIBRARY_NOTATION: Notation = {
  operators: new Operators([...ISO_OPERATORS, [1050, "xfy", "*->"], [200, "xfy", ":"]]),
  doubleQuotes: "codes",
  isLenient: false,
  listName: ".",
};

/** The usage of a nonterminal ends in `//`, which stands for two more arguments. */
const arityOf = (usage: string) =>
  (usage.includes("(") ? usage.split(",").length : 0) + (usage.endsWith("//") ? 2 : 0);

/** Adds the clauses of a library text, which may have grammar rules, and returns the declarations of its public predicates. */
function loadLibrary(text: string, library: Database, isHidden: boolean): Declaration[] {
  const declarations = Array.from(text.matchAll(PUBLIC_PREDICATE), ([, usage, help]) =>
    declaration(usage, arityOf(usage), help),
  );
  const earlier = new Set(library.predicates.keys());
  for (const { functor } of declarations) (library.predicates.delete(functor), earlier.delete(functor));
  // What a helper leaves in Goal is shown under the name of the public predicate above it.
  let owner: Functor | null = null;
  const reader = new Reader(text, LIBRARY_NOTATION);
  for (let sentence = reader.read(); sentence; sentence = reader.read()) {
    if (sentence instanceof SyntaxFault)
      throw new Error(
        `${sentence.message} In the library, at: ${text.slice(sentence.from, sentence.from + 60)}`,
      );
    if (match(sentence.parsed.term, GRAMMAR_RULE)) sentence = translateRule(sentence);
    const own = functorOf(headOf(sentence.parsed.term));
    if (earlier.has(own)) throw new Error(`Two libraries have a helper ${own}.`);
    if (declarations.some(({ functor }) => functor === own)) owner = own;
    library.add(new Clause(sentence.parsed.term, "library", sentence, { owner, isHidden }));
  }
  for (const { functor, usage } of declarations) {
    const places = usage
      .split(/[(,]\s*/)
      .slice(1)
      .flatMap((argument, i) => (argument.startsWith(":") ? [i] : []));
    if (places.length > 0) library.define(functor).meta = { places };
  }
  return declarations;
}

/** Of two built-ins, or two library predicates, with one functor, the later wins. */
function systemOf(families: readonly Family[], semantics: Semantics, hidesLibrary: boolean): System {
  const library = new Database(() => false, semantics.keyingFor, true);
  const builtins = families.flatMap((family) => family.builtins ?? []);
  const declarations = families.flatMap(({ title, builtins = [], library: text = "", needs }) => {
    const visible = builtins.filter(({ traits }) => !traits.isPrivate).map((builtin) => builtin.declaration);
    return [...visible, ...loadLibrary(text, library, hidesLibrary)].map((each) => ({
      ...each,
      family: title,
      needs,
    }));
  });
  return {
    procedures: new Map<Functor, Procedure>([
      ...builtins.map((builtin) => [builtin.declaration.functor, builtin] as const),
      ...library.predicates,
    ]),
    declarations: new Map(declarations.map((each) => [each.functor, each])),
    ...semantics,
    hidesLibrary,
    whyAbsent,
    isLibraryName: (name) => name === "system" || PRESENT_LIBRARIES.has(name),
  };
}

/**
 * Reading the library takes some milliseconds, so it waits for the first run and is then shared.
 * Any dialect that has the standard families has the extras too. Its own predicates win over those.
 */
export function systemWith(
  families: readonly Family[],
  semantics: Semantics = {},
): (hidesLibrary: boolean, wantsExtras?: boolean) => System {
  const made: System[] = [];
  const isStandard = families.some(({ title }) => title === "Control");
  return (hidesLibrary, wantsExtras = false) => {
    const extras = wantsExtras && isStandard ? providedExtras() : [];
    const index = 2 * Number(extras.length > 0) + Number(hidesLibrary);
    return (made[index] ??= systemOf([...extras, ...families], semantics, hidesLibrary));
  };
}
