import type { Builtin } from "../machine/builtin.ts";
import { arithmetic } from "./arithmetic/index.ts";
import { comparisons } from "./comparison.ts";
import { control } from "./control.ts";
import { declarations } from "./declarations.ts";
import applyLibrary from "./library/apply.pl?raw";
import listsLibrary from "./library/lists.pl?raw";
import { lists } from "./lists.ts";
import { operators } from "./operators.ts";
import { allSolutions } from "./solutions.ts";
import { structure } from "./structure.ts";
import { typeTests } from "./type-tests.ts";
import { unification } from "./unification.ts";
import { writing } from "./writing.ts";

export const BUILTINS: readonly Builtin[] = [
  control,
  unification,
  comparisons,
  typeTests,
  structure,
  arithmetic,
  allSolutions,
  lists,
  writing,
  operators,
  declarations,
].flat();

export const LIBRARIES: readonly string[] = [listsLibrary, applyLibrary];
