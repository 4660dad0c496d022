// Random numbers come from the run's seed, so that a link replays the same run.

import { perWorld, type World } from "../core/machine/world.ts";
import { randomWords } from "../core/terms/random.ts";
import { integer, type Integer } from "../core/terms/term.ts";

export const generatorOf = perWorld((world) => ({ state: world.flags.seed >>> 0 }));

const randomWord = (world: World) => randomWords(generatorOf(world))();

/** Strictly between 0 and 1. */
export function randomFraction(world: World): number {
  return (randomWord(world) * 2 ** 20 + (randomWord(world) >>> 12) + 0.5) / 2 ** 52;
}

export function randomBelow(world: World, limit: Integer): Integer {
  if (limit < 2 ** 32) return Math.floor(randomFraction(world) * Number(limit));
  // Two words to spare make the bias of the remainder negligible.
  const words = Array.from({ length: Math.ceil(limit.toString(16).length / 8) + 2 }, () =>
    randomWord(world).toString(16).padStart(8, "0"),
  );
  return integer(BigInt(`0x${words.join("")}`) % BigInt(limit));
}
