import { SyntaxFault } from "../../../core/syntax/faults.ts";
import { readOnly } from "../../../core/syntax/reader.ts";
import { PrologError } from "../../../core/terms/errors.ts";
import type { UnifyOptions, UnifyView } from "./pairs.ts";
import { unificationOf, unifierOf } from "./sources.ts";
import { declaredWorld } from "../../../session/outline.ts";
import { runToEnd } from "../../../session/pausable.ts";
import type { Setup } from "../../../session/session.ts";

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
