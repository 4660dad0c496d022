// Random numbers come from the run's seed, so that a link replays the same run.

import { perWorld, type World } from "../machine/world.ts";
import { integer, type Integer } from "../terms/term.ts";

export const generatorOf = perWorld((world) => ({ state: world.flags.seed >>> 0 }));

/** A Weyl sequence through an integer hash. */
function randomWord(world: World): number {
  const generator = generatorOf(world);
  let word = (generator.state = (generator.state + 0x9e3779b9) >>> 0);
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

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
