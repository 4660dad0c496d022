import { tokenAt, type Lexicon, type Token } from "../../../engine/pure.ts";

/** No clause that is typed by hand is longer, and a key must not cost a pass over the whole program. */
const REACH = 4000;

export const isAt = ({ from, to }: Token, at: number): boolean => from <= at && at <= to;

/** The tokens of the clause that holds this place. */
export function clauseAround(source: string, at: number, lexicon: Lexicon): Token[] {
  const start = at > REACH ? source.lastIndexOf(".\n", at - REACH) + 1 : 0;
  let tokens: Token[] = [];
  for (
    let token = tokenAt(source, start, lexicon);
    token.kind !== "end-of-text" && token.from < at + REACH;
    token = tokenAt(source, token.to, lexicon)
  ) {
    if (token.kind !== "end") tokens.push(token);
    else if (token.to > at) break;
    else tokens = [];
  }
  return tokens;
}

/** How many arguments follow the name with this index. */
export function arityAt(tokens: readonly Token[], index: number): number {
  const opener = tokens.at(index + 1);
  if (opener?.text !== "(" || opener.from !== tokens[index].to) return 0;
  let [depth, arity] = [0, 1];
  for (const { kind, text } of tokens.slice(index + 1)) {
    if (kind !== "punctuation") continue;
    if (text === ",") arity += Number(depth === 1);
    depth += Number("([{".includes(text)) - Number(")]}".includes(text));
    if (depth === 0) break;
  }
  return arity;
}
