import { perWorld, type World } from "../../core/machine/world.ts";
import { letterName } from "../../core/syntax/constants.ts";
import { writeTerm, type WriteOptions } from "../../core/syntax/writer.ts";
import type { Term, Var } from "../../core/terms/term.ts";

/** Variables are named in the order in which they are first written, which does not depend on how the run is made. */
export const variableNamer = perWorld(() => {
  const names = new WeakMap<Var, string>();
  let count = 0;
  return (variable: Var) => {
    if (!names.has(variable)) names.set(variable, `_${letterName(count++)}`);
    return names.get(variable) as string;
  };
});

export function textOfTerm(term: Term, world: World, options: Partial<WriteOptions> = {}): string {
  return writeTerm(term, {
    notation: world.notation,
    nameOf: variableNamer(world),
    numberVariables: true,
    ...options,
  });
}

export const QUOTED = { quoted: true };
export const CANONICAL = { quoted: true, ignoreOperators: true, numberVariables: false };
