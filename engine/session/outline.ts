// What the editor shows about a program that is not being run.

import type { Diagnostic } from "../syntax/source.ts";
import { unchain } from "../terms/list.ts";
import { AND } from "../terms/symbols.ts";
import { Struct, type Term } from "../terms/term.ts";
import { load } from "./loading.ts";
import { worldFor, type Setup } from "./session.ts";
import type { World } from "../machine/world.ts";

export interface Outline {
  readonly diagnostics: Diagnostic[];
  /** How the tokenizer is to read the dialect. */
  readonly isLenient: boolean;
  /** Where each clause starts, in text order, and its number within its predicate. */
  readonly clauses: { readonly from: number; readonly number: number }[];
}

/** Only the directives that change how the rest is read are run: any other might take for ever. */
const DECLARATIONS = new Set([
  "op",
  "set_prolog_flag",
  "char_conversion",
  "multifile",
  "dynamic",
  "discontiguous",
  "use_module",
  "ensure_loaded",
  "module",
  "table",
]);

function isDeclaration(directive: Term): boolean {
  if (!(directive instanceof Struct)) return false;
  const { items, tail } = unchain(directive, AND);
  return [...items, tail].every((goal) => goal instanceof Struct && DECLARATIONS.has(goal.functor.name));
}

export function declaredWorld(setup: Setup, diagnostics: Diagnostic[] = []): World {
  const world = worldFor(setup);
  for (const directive of load(setup.program, world, diagnostics, isDeclaration)) directive.run(10_000);
  return world;
}

export function outlineOf(setup: Setup): Outline {
  const diagnostics: Diagnostic[] = [];
  const world = declaredWorld(setup, diagnostics);
  const clauses = [...world.database.predicates.values()]
    .flatMap((predicate) => predicate.clauses())
    .flatMap(({ range, number }) => (range ? [{ from: range.from, number }] : []));
  return {
    diagnostics,
    isLenient: world.notation.isLenient,
    clauses: clauses.sort((a, b) => a.from - b.from),
  };
}
