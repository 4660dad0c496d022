// The libraries that are loaded on demand. `words.txt` lists their names, and a test keeps it up to date.

import type { Family } from "../system.ts";
import assoc from "./assoc.pl?raw";
import ordsets from "./ordsets.pl?raw";
import random from "./random.pl?raw";

export const EXTRAS: readonly Family[] = [
  { title: "Ordered sets", library: ordsets },
  { title: "Association lists", library: assoc },
  { title: "Random numbers", library: random },
];
