import { SyntaxFault } from "../syntax/faults.ts";
import { readOnly } from "../syntax/reader.ts";
import { PrologError } from "../terms/errors.ts";
import type { UnifyOptions, UnifyView } from "../views/unify/pairs.ts";
import { unificationOf, unifierOf } from "../views/unify/sources.ts";
import { declaredWorld } from "./outline.ts";
import { runToEnd } from "./pausable.ts";
import type { Setup } from "./session.ts";

/** Unifies two texts as the dialect does, with the program's operators. `index` picks one of several unifiers. */
export function unifyTexts(
  texts: string[],
  setup: Setup,
  options: UnifyOptions,
  index: number,
): UnifyView | { fault: string } {
  const {
    notation,
    system: { matching },
  } = runToEnd(declaredWorld(setup));
  const plain = unificationOf(texts, notation, options);
  if (!matching || "fault" in plain) return plain;
  const text = matching.equation(texts[0], texts[1]);
  const equation = readOnly(text, notation);
  if (equation instanceof SyntaxFault) return { fault: equation.message };
  try {
    return (
      unifierOf(
        setup.dialect.translate?.(equation, "query", text) ?? equation,
        index,
        matching,
        notation,
        options.occursCheck,
      ) ?? plain
    );
  } catch (error) {
    if (!(error instanceof PrologError)) throw error;
    return { fault: error.advice ?? "These terms cannot be unified here." };
  }
}
