// Compiled code knows what the standard built-ins do. A dialect may give the same name to one that differs.

import { FAMILIES } from "../library/index.ts";
import type { Procedure } from "../core/machine/world.ts";

const NAMES = new Map<Procedure | null | undefined, string>(
  FAMILIES.flatMap(({ builtins = [] }) => builtins.map((each) => [each, String(each.declaration.functor)])),
);

/** Such as `atom/1`. Empty for any procedure but the standard built-in of that name. */
export function standardName(procedure: Procedure | null | undefined): string {
  return NAMES.get(procedure) ?? "";
}
