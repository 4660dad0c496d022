// Régin's algorithm for up to 30 values, with each set as the bits of a word. It is several times as fast.

import { lowestBit } from "./domain.ts";

/** For each value, the set that it is matched with, and the values that this set can lead to. */
const owners = new Int32Array(32);
const reach = new Int32Array(32);
let taken = 0;
let tried = 0;

/** It recurses once for each value at most. */
function match(sets: readonly number[], index: number): boolean {
  const free = sets[index] & ~taken;
  if (free !== 0) {
    taken |= free & -free;
    owners[lowestBit(free)] = index;
    return true;
  }
  for (let left = sets[index] & ~tried; left !== 0; left = sets[index] & ~tried) {
    const value = lowestBit(left);
    tried |= 1 << value;
    if (!match(sets, owners[value])) continue;
    owners[value] = index;
    return true;
  }
  return false;
}

/** The values that each set can never have if all are to have different ones. Null if they cannot. */
export function unsupportedIn(sets: number[]): number[] | null {
  taken = 0;
  for (let i = 0; i < sets.length; i++) {
    tried = 0;
    if (!match(sets, i)) return null;
  }
  for (let left = taken; left !== 0; left &= left - 1) reach[lowestBit(left)] = sets[owners[lowestBit(left)]];
  // Warshall's closure.
  for (let vias = taken; vias !== 0; vias &= vias - 1) {
    const onward = reach[lowestBit(vias)];
    for (let left = taken; left !== 0; left &= left - 1) {
      const value = lowestBit(left);
      if ((reach[value] & vias & -vias) !== 0) reach[value] |= onward;
    }
  }
  const lost = sets.map(() => 0);
  for (let left = taken; left !== 0; left &= left - 1) {
    const value = lowestBit(left);
    if ((reach[value] & ~taken) !== 0) continue;
    // Its owner is in a group with just enough values, so the sets outside that cannot have it.
    for (let others = taken & ~reach[value]; others !== 0; others &= others - 1) {
      const index = owners[lowestBit(others)];
      lost[index] |= sets[index] & (1 << value);
    }
  }
  return lost;
}
