// Libraries that few programs use. A run gets them only if its text might need them, and the page fetches them only then.

import words from "./extras/words.txt?raw";
import type { Family } from "./system.ts";

/** With these a program can come by a name that its text does not have. */
const NAME_MAKERS = `atom_concat atomic_list_concat atomic_concat concat_atom text_concat sub_atom atom_chars atom_codes
atom_string string_to_atom name char_code upcase_atom downcase_atom read read_term term_to_atom term_string
read_term_from_atom atom_to_term with_output_to help apropos use_module`;

/** The built-ins that call portray/1 leave that to the extras. */
const HOOKS = "portray";

const TRIGGERS = new Set(`${words} ${NAME_MAKERS} ${HOOKS}`.trim().split(/\s+/));
const WORD = /\w+|[-+*/\\^<>=~:.?@#&$]+/g;
/** `format/3` into an atom, and a list of files as a goal. */
const OTHER_WAYS = /format\(\s*atom\(|(^\s*|[:?]-\s*)\[/;

export function mightNeedExtras(texts: readonly string[]): boolean {
  for (const text of texts) {
    for (const [word] of text.matchAll(WORD)) if (TRIGGERS.has(word)) return true;
    if (OTHER_WAYS.test(text)) return true;
  }
  return false;
}

let provided: readonly Family[] = [];

/** Whoever starts runs must have called this before a run that might need them. */
export function provideExtras(families: readonly Family[]): void {
  provided = families;
}

export const providedExtras = () => provided;
