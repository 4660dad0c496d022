import type { Family } from "./system.ts";
import { arithmetic } from "./arithmetic/index.ts";
import { comparisons } from "./comparison.ts";
import { control } from "./control.ts";
import { coroutines } from "./coroutines.ts";
import { database } from "./database.ts";
import { declarations } from "./declarations.ts";
import { flags } from "./flags.ts";
import { globals } from "./globals.ts";
import { higherOrder } from "./higher-order.ts";
import { characterIo } from "./io/characters.ts";
import { format } from "./io/format.ts";
import { listing } from "./io/listing.ts";
import { reading } from "./io/reading.ts";
import { streams } from "./io/streams.ts";
import { writing } from "./io/writing.ts";
import applyLibrary from "./prolog/apply.pl?raw";
import listsLibrary from "./prolog/lists.pl?raw";
import utilitiesLibrary from "./prolog/utilities.pl?raw";
import { lists } from "./lists.ts";
import { loops } from "./loops.ts";
import { modules } from "./modules.ts";
import { operators } from "./operators.ts";
import { allSolutions } from "./solutions.ts";
import { structure } from "./structure.ts";
import { atoms } from "./text/atoms.ts";
import { characters } from "./text/characters.ts";
import { strings } from "./text/strings.ts";
import { TOP_LEVEL, topLevel } from "./top-level.ts";
import { typeTests } from "./type-tests.ts";
import { unification } from "./unification.ts";
import { simple } from "./declare.ts";

export const FAMILIES: readonly Family[] = [
  { title: "Control", builtins: control },
  { title: "Unification", builtins: unification },
  { title: "Comparing and sorting", builtins: simple("compare sort keysort msort", comparisons) },
  { title: "Type tests", builtins: typeTests },
  { title: "Terms", builtins: simple("functor =.. copy_term term_variables", structure) },
  { title: "Arithmetic", builtins: arithmetic },
  { title: "All solutions", builtins: allSolutions },
  { title: "The database", builtins: simple("assert asserta assertz", database) },
  { title: "Listing", builtins: listing },
  {
    title: "Atoms",
    builtins: simple("atom_length atom_chars atom_codes number_chars number_codes char_code name", atoms),
  },
  { title: "Strings", builtins: strings },
  { title: "Kinds of character", builtins: characters },
  { title: "Writing terms", builtins: writing },
  { title: "Formatted output", builtins: format },
  { title: "Reading terms", builtins: reading },
  { title: "Characters in and out", builtins: characterIo },
  { title: "Streams", builtins: streams },
  { title: "Lambdas and grammars", builtins: higherOrder },
  { title: "Loops", builtins: loops },
  { title: "Delayed goals", builtins: coroutines },
  { title: "Global state", builtins: globals },
  { title: "Operators", builtins: operators },
  { title: "Flags", builtins: flags },
  { title: "Declarations", builtins: declarations },
  { title: "Modules", builtins: modules },
  { title: TOP_LEVEL, builtins: topLevel },
  { title: "Lists", builtins: lists, library: listsLibrary },
  { title: "Apply", library: applyLibrary },
  { title: "Utilities", library: utilitiesLibrary },
];
