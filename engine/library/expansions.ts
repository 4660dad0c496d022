// A directive may ask for all that is read after it to be rewritten.

import { perWorld, type World } from "../core/machine/world.ts";
import type { Reading } from "../core/program/consult.ts";
import type { Parsed } from "../core/syntax/parsed.ts";
import { lackBehind } from "./lacking.ts";

export type Expansion = (parsed: Parsed, role: "clause" | "query", world: World) => Parsed;

export const expansionsOf = perWorld(() => new Set<Expansion>());

/** The dialect's way of reading, followed by the expansions that the program has asked for so far. */
export function expanding(reading: Reading, world: World): Reading {
  return {
    ...reading,
    // The dialects with a notation of their own use the same signs for other things.
    lackBehind: (clause) =>
      reading.translate || world.notation.hasPrimes ? undefined : lackBehind.text(clause, world.sources.text),
    translate(given, role, text) {
      let sentence = reading.translate?.(given, role, text) ?? given;
      for (const expand of expansionsOf(world))
        sentence = { ...sentence, parsed: expand(sentence.parsed, role, world) };
      return sentence;
    },
  };
}
