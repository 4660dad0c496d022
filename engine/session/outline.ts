// What the editor shows about a program that is not being run.

import type { Diagnostic } from "../core/syntax/source.ts";
import { unchain } from "../core/terms/list.ts";
import { AND } from "../core/terms/symbols.ts";
import { Struct, type Term } from "../core/terms/term.ts";
import { Loader } from "./loading.ts";
import type { Pausable } from "./pausable.ts";
import { worldFor, type Setup } from "./session.ts";
import type { World } from "../core/machine/world.ts";
import { DIALECTS, type DialectName } from "../dialects/index.ts";
import type { Lexicon } from "../core/syntax/tokenizer.ts";

export interface Outline {
  readonly diagnostics: Diagnostic[];
  /** Warnings that loading does not give. */
  readonly advice: Diagnostic[];
  readonly lexicon: Lexicon;
  /** The dialect that the program is plainly in, if that is another. */
  readonly suggestion: DialectName | null;
  readonly hasTranslation: boolean;
  /** Where each clause starts, in text order, and its number within its predicate. */
  readonly clauses: { readonly from: number; readonly number: number }[];
}

type Adviser = (setup: Setup, world: World, diagnostics: Diagnostic[]) => Pausable<Diagnostic[]>;

/** Only the directives that change how the rest is read are run: any other might take for ever. */
const DECLARATIONS = new Set(
  `op set_prolog_flag char_conversion multifile dynamic discontiguous meta_predicate block table module reexport
  use_module ensure_loaded consult include load_files . begin_tests end_tests arithmetic_function`.split(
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
  for (const diagnostic of loader.diagnostics) diagnostics.push(diagnostic);
  return world;
}

function errorsIn(diagnostics: Diagnostic[]): number {
  return diagnostics.filter(({ severity }) => severity === "error").length;
}

function* suggestionFor(setup: Setup, errors: number): Pausable<DialectName | null> {
  if (errors === 0) return null;
  for (const [name, dialect] of Object.entries(DIALECTS)) {
    if (dialect.detectPattern === setup.dialect.detectPattern || !dialect.detectPattern.test(setup.program))
      continue;
    const diagnostics: Diagnostic[] = [];
    yield* declaredWorld({ ...setup, dialect }, diagnostics);
    if (errorsIn(diagnostics) < errors) return name as DialectName;
  }
  return null;
}

export function* outlineOf(setup: Setup, advise?: Adviser): Pausable<Outline> {
  const diagnostics: Diagnostic[] = [];
  const world = yield* declaredWorld(setup, diagnostics);
  const clauses = [...world.database.all()]
    .flatMap((predicate) => predicate.clauses())
    .flatMap(({ range, number }) =>
      range && range.to <= setup.program.length ? [{ from: range.from, number }] : [],
    );
  const { isLenient, hasPrimes, variables } = world.notation;
  return {
    diagnostics,
    advice: advise ? yield* advise(setup, world, diagnostics) : [],
    lexicon: { isLenient, hasPrimes, variables },
    suggestion: yield* suggestionFor(setup, errorsIn(diagnostics)),
    hasTranslation: setup.dialect.toProlog !== undefined,
    clauses: clauses.sort((a, b) => a.from - b.from),
  };
}
