import type { Builtin } from "../core/machine/builtin.ts";
import type { Procedure, Semantics, System, World } from "../core/machine/world.ts";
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
  readonly onUse?: (world: World) => void;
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

const HEAD = /^[a-z]\w*/gm;
/** Other names for a library. */
const SYNONYMS: Record<string, readonly string[]> = {
  "clp/clpfd": ["clpfd"],
  clpz: ["clpfd"],
  bounds: ["clpfd", "clp/bounds"],
  "clp/bounds": ["clpfd"],
};

const declarationsIn = (text: string) =>
  Array.from(text.matchAll(PUBLIC_PREDICATE), ([, usage, help]) => declaration(usage, arityOf(usage), help));

/** Adds the clauses of a library text, which may have grammar rules, but for the public predicates that `isReplaced`. */
function loadLibrary(
  text: string,
  library: Database,
  isHidden: boolean,
  isReplaced: (own: Functor) => boolean,
): void {
  const declarations = declarationsIn(text);
  const declared = new Set(declarations.map(({ functor }) => functor));
  const earlier = new Set(library.predicates.keys());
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
    if (declared.has(own)) owner = own;
    if (declared.has(own) && isReplaced(own)) continue;
    if (earlier.has(own)) throw new Error(`Two libraries have a helper ${own}.`);
    library.add(new Clause(sentence.parsed.term, "library", sentence, { owner, isHidden }));
  }
  for (const { functor, usage } of declarations) {
    const places = usage
      .split(/[(,]\s*/)
      .slice(1)
      .flatMap((argument, i) => (argument.startsWith(":") ? [i] : []));
    if (places.length > 0 && !isReplaced(functor)) library.define(functor).meta = { places };
  }
}

/** Reading all library texts would take longer than most runs, so each is read when one of its names is first asked for. */
class Procedures extends Map<Functor, Procedure> {
  private readonly unread = new Map<string, (() => void)[]>();

  await(names: Iterable<string>, read: () => void): void {
    let isRead = false;
    const once = () => void (isRead || ((isRead = true), read()));
    for (const name of names) this.unread.set(name, [...(this.unread.get(name) ?? []), once]);
  }

  override get(functor: Functor): Procedure | undefined {
    const reads = this.unread.get(functor.name);
    if (reads && this.unread.delete(functor.name)) for (const read of reads) read();
    return super.get(functor);
  }

  override has(functor: Functor): boolean {
    return this.get(functor) !== undefined;
  }

  override values() {
    for (const reads of this.unread.values()) for (const read of reads) read();
    return super.values();
  }
}

/** Of two built-ins, or two library predicates, with one functor, the later wins. A library predicate wins over a built-in. */
function systemOf(families: readonly Family[], semantics: Semantics, hidesLibrary: boolean): System {
  const library = new Database(() => false, semantics.keyingFor, true);
  const procedures = new Procedures();
  const owners = new Map<Functor, Family>();
  const declarations = families.flatMap((family) => {
    const { title, builtins = [], library: text = "", needs } = family;
    const written = declarationsIn(text);
    for (const builtin of builtins) procedures.set(builtin.declaration.functor, builtin);
    for (const { functor } of written) owners.set(functor, family);
    procedures.await(
      new Set([...(text.match(HEAD) ?? []), ...written.map(({ functor }) => functor.name)]),
      () => {
        loadLibrary(text, library, hidesLibrary, (own) => owners.get(own) !== family);
        for (const [functor, predicate] of library.predicates) procedures.set(functor, predicate);
      },
    );
    const visible = builtins.filter(({ traits }) => !traits.isPrivate).map((builtin) => builtin.declaration);
    return [...visible, ...written].map((each) => ({ ...each, family: title, needs }));
  });
  return {
    procedures,
    declarations: new Map(declarations.map((each) => [each.functor, each])),
    whyAbsent,
    ...semantics,
    hidesLibrary,
    isLibraryName: (name) => name === "system" || PRESENT_LIBRARIES.has(name),
    use(name, world) {
      for (const each of [name, ...(Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name] : [])]) {
        if (!world.libraries.has(each)) families.find(({ needs }) => needs === each)?.onUse?.(world);
        world.libraries.add(each);
      }
    },
  };
}

/**
 * It is made for the first run, and then shared.
 * Any dialect that has the standard families has the extras too. Its own predicates win over those.
 */
export function systemWith(
  families: readonly Family[],
  semantics: Semantics = {},
): (hidesLibrary: boolean, wantsExtras?: boolean) => System {
  const made = new Map<string, System>();
  const isStandard = families.some(({ title }) => title === "Control");
  return (hidesLibrary, wantsExtras = false) => {
    const extras = wantsExtras && isStandard ? providedExtras() : [];
    const key = `${extras.length} ${hidesLibrary}`;
    if (!made.has(key)) made.set(key, systemOf([...extras, ...families], semantics, hidesLibrary));
    return made.get(key) as System;
  };
}
