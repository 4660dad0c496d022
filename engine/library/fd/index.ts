// library(clpfd), under SWI-Prolog's names and SICStus's.

import type { World } from "../../core/machine/world.ts";
import type { OperatorDeclaration } from "../../core/syntax/operators.ts";
import type { Family } from "../system.ts";
import library from "./clpfd.pl?raw";
import { constraints } from "./constraints.ts";
import { labeling } from "./labeling.ts";
import { reflection } from "./reflection.ts";

function declareOperators({ notation, flags }: World): void {
  const declarations: OperatorDeclaration[] = [
    [760, "yfx", "#<==> #<=>"],
    [750, "xfy", "#==> #=>"],
    [750, "yfx", "#<== #<="],
    [740, "yfx", "#\\/"],
    [730, "yfx", "#\\"],
    [720, "yfx", "#/\\"],
    [710, "fy", "#\\"],
    [700, "xfx", "#= #\\= #< #=< #> #>= in ins in_set"],
    [flags.isSicstus ? 550 : 450, "xfx", ".."],
    [150, "fx", "#"],
  ];
  for (const [priority, type, names] of declarations)
    for (const name of names.split(" ")) notation.operators.define(priority, type, name);
}

export const CLPFD: Family = {
  title: "Constraints",
  needs: "clpfd",
  onUse: declareOperators,
  builtins: [...constraints, ...labeling, ...reflection],
  library,
};
