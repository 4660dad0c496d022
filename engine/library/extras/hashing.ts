// Numbers that stand for terms.

import type { Machine } from "../../core/machine/machine.ts";
import type { Term } from "../../core/terms/term.ts";
import { isGround } from "../../core/terms/walk.ts";
import { anyTerm } from "../checks.ts";
import { builtin } from "../declare.ts";
import { CANONICAL, textOfTerm } from "../io/term-text.ts";

/** FNV-1a over the term's text, in which all variables look alike, folded to 24 bits. */
function hashOf(term: Term, { world }: Machine): number {
  const text = textOfTerm(term, world, { ...CANONICAL, nameOf: () => "_" });
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash ^ (hash >>> 24)) & 0xffffff;
}

export const hashing = [
  builtin(
    "term_hash(?Term, ?Hash)",
    "Hash is a number below 2^24 that equal terms share. It stays unbound if Term has a variable.",
    [anyTerm, anyTerm],
    (machine, term, hash) => !isGround(term) || machine.unify(hash, hashOf(term, machine)),
  ),
  builtin(
    "variant_hash(?Term, -Hash)",
    "Hash is a number that variants share.",
    [hashOf, anyTerm],
    (machine, own, hash) => machine.unify(hash, own),
  ),
];
