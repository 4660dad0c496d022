// What the editor shows about a program that is not being run.

import type { Diagnostic } from "../core/syntax/source.ts";
import { unchain } from "../core/terms/list.ts";
import { AND } from "../core/terms/symbols.ts";
import { Struct, type Term } from "../core/terms/term.ts";
import { namedOnce } from "../library/lacking.ts";
import { Loader } from "./loading.ts";
import { isError, readingOffer, siblingOf, type DialectOffer } from "./dialect-offer.ts";
import type { Pausable } from "./pausable.ts";
import { worldFor, type Setup } from "./session.ts";
import type { World } from "../core/machine/world.ts";
import { loadedDialects, PROLOGS, type DialectName } from "../dialects/registry.ts";
import type { Dialect } from "../dialects/dialect.ts";
import type { Lexicon } from "../core/syntax/tokenizer.ts";

export interface Outline {
  readonly diagnostics: Diagnostic[];
  /** Warnings that loading does not give. */
  readonly advice: Diagnostic[];
  readonly lexicon: Lexicon;
  /** The dialect that the program is plainly in, if that is another. */
  readonly suggestion: DialectOffer | null;
  readonly hasTranslation: boolean;
  /** Where each clause starts, in text order, and its number within its predicate. */
  readonly clauses: { readonly from: number; readonly number: number }[];
  /** The same for the files that the program loads, each counted from its own start. */
  readonly clausesElsewhere: { readonly file: string; readonly from: number; readonly number: number }[];
}

type Adviser = (setup: Setup, world: World, diagnostics: Diagnostic[]) => Pausable<Diagnostic[]>;

/** Only the directives that change how the rest is read are run: any other might take for ever. */
const DECLARATIONS = new Set(
  `op set_prolog_flag char_conversion multifile dynamic discontiguous meta_predicate block table module reexport
  use_module autoload ensure_loaded consult include load_files . begin_tests end_tests arithmetic_function use_rendering operator #use`.split(
    /\s+/,
  ),
);

function isDeclaration(directive: Term): boolean {
  if (!(directive instanceof Struct)) return false;
  const { items, tail } = unchain(directive, AND);
  return [...items, tail].every((goal) => goal instanceof Struct && DECLARATIONS.has(goal.functor.name));
}

export function* declaredWorld(setup: Setup, diagnostics: Diagnostic[] = []): Pausable<World> {
  const world = worldFor(setup);
  const loader = new Loader(setup.dialect, world, isDeclaration);
  for (const directive of loader.loadProgram()) {
    directive?.control.run(10_000);
    yield;
  }
  for (const diagnostic of namedOnce(loader.diagnostics)) diagnostics.push(diagnostic);
  return world;
}

function* errorsIn(setup: Setup, dialect: Dialect): Pausable<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  yield* declaredWorld({ ...setup, dialect }, diagnostics);
  return diagnostics.filter(isError);
}

/** A dialect that reads the program with fewer errors than `diagnostics` has. */
export function* suggestionFor(setup: Setup, diagnostics: Diagnostic[]): Pausable<DialectOffer | null> {
  const errors = diagnostics.filter(isError);
  if (errors.length === 0) return null;
  const sibling = siblingOf(setup.dialect);
  const left = sibling ? yield* errorsIn(setup, PROLOGS[sibling]) : errors;
  const offer = sibling && readingOffer(setup, sibling, errors, left);
  const toBeat = offer ? left.length : errors.length;
  for (const [name, dialect] of Object.entries(loadedDialects)) {
    if (dialect.detectPattern === setup.dialect.detectPattern || !dialect.detectPattern.test(setup.program))
      continue;
    if ((yield* errorsIn(setup, dialect)).length >= toBeat) continue;
    const words = ["This program is in another dialect."];
    return { dialect: name as DialectName, words, text: "program", at: errors[0].from, symptom: "reading" };
  }
  return offer;
}

export function* outlineOf(setup: Setup, advise?: Adviser): Pausable<Outline> {
  const diagnostics: Diagnostic[] = [];
  const world = yield* declaredWorld(setup, diagnostics);
  const clauses = [...world.database.all()]
    .flatMap((predicate) => predicate.clauses())
    .flatMap(({ range, number }) => (range ? [{ from: range.from, number }] : []))
    .sort((a, b) => a.from - b.from);
  const { isLenient, hasPrimes, variables } = world.notation;
  return {
    diagnostics,
    advice: advise ? yield* advise(setup, world, diagnostics) : [],
    lexicon: { isLenient, hasPrimes, variables },
    suggestion: yield* suggestionFor(setup, diagnostics),
    hasTranslation: setup.dialect.toProlog !== undefined,
    clauses: clauses.filter(({ from }) => from < setup.program.length),
    clausesElsewhere: clauses.flatMap(({ from, number }) => {
      const file = world.sources.fileAt(from);
      return file ? [{ file: file.name, from: from - file.from, number }] : [];
    }),
  };
}
