// The libraries that are loaded on demand. `words.txt` lists their names, and a test keeps it up to date.

import type { Family } from "../system.ts";
import { fileLoading } from "../modules.ts";
import attributesLibrary from "./attributes.pl?raw";
import { attributes } from "./attributes.ts";
import mutationLibrary from "./mutation.pl?raw";
import { mutation } from "./mutation.ts";
import { reflection } from "./reflection.ts";
import assoc from "./assoc.pl?raw";
import ordsets from "./ordsets.pl?raw";
import random from "./random.pl?raw";

export const EXTRAS: readonly Family[] = [
  { title: "Files of clauses", builtins: fileLoading },
  { title: "Asking about the program", builtins: reflection },
  { title: "Attributed variables", builtins: attributes, library: attributesLibrary },
  { title: "Changing terms, and cleaning up", builtins: mutation, library: mutationLibrary },
  { title: "Ordered sets", library: ordsets },
  { title: "Association lists", library: assoc },
  { title: "Random numbers", library: random },
];
