// A clause that needs what Choicepoint lacks cannot be loaded. If it were just left out, its predicate would fail
// where it should succeed. So a clause with the same head takes its place, and raises an error that says why.

import { SyntaxFault } from "../syntax/faults.ts";
import { quotedName } from "../syntax/constants.ts";
import type { Notation } from "../syntax/notation.ts";
import { readOnly, type Sentence } from "../syntax/reader.ts";
import { TokenStream } from "../syntax/token-stream.ts";

const NECKS = new Set([":-", "-->", "=>"]);

/** Takes the arguments that come next, if any do, and counts them. */
function takeArguments(tokens: TokenStream): number {
  if (!tokens.opensArguments()) return 0;
  let [count, depth] = [1, 0];
  do {
    const { kind, text } = tokens.take();
    if (kind !== "punctuation") continue;
    depth += Number("([{".includes(text)) - Number(")]}".includes(text));
    if (depth === 1 && text === ",") count++;
  } while (depth > 0 && !tokens.atEnd());
  return count;
}

/** Null if the text at `start` is no fact and no rule. */
export function standInFor(text: string, notation: Notation, start: number, why: string): Sentence | null {
  const tokens = new TokenStream(text, notation, start);
  const name = tokens.take();
  if (!name.kind.endsWith("name") || NECKS.has(name.text)) return null;
  const blanks = Array.from({ length: takeArguments(tokens) }, () => "_");
  const written = text.slice(name.from, tokens.previous.to);
  const isFact = tokens.atEnd();
  // A guard or a push-back list may stand before the neck.
  if (tokens.nextIs(",")) while (!tokens.atEnd() && !NECKS.has(tokens.next.text)) tokens.take();
  const neck = isFact ? ":-" : tokens.next.text;
  if (!NECKS.has(neck)) return null;
  while (!tokens.atEnd()) tokens.take();

  const raise = `throw(error(not_available, context(_, ${quotedName(why)})))`;
  const place = { from: name.from, to: tokens.next.to };
  for (const head of [written, `${quotedName(name.text)}(${blanks.join()})`]) {
    const read = readOnly(`${head} ${neck} ${neck === "-->" ? `{${raise}}` : raise}`, notation);
    if (!(read instanceof SyntaxFault))
      return { ...place, parsed: { ...place, term: read.parsed.term }, variables: [] };
  }
  return null;
}
