// What to say about a character that a word processor, a slide or another keyboard has put in.

import type { Edit, Fix, Range } from "./source.ts";

const TWINS: [characters: string, kind: string, straight: string][] = [
  ["‘’‚‛‹›′´", "quote", "'"],
  ["“”„‟«»″", "quote", '"'],
  ["‐‑‒–—−", "dash", "-"],
];

/** Null unless the text holds a character that only looks like one of Prolog's. The first one is named. */
export function describeLookalike(text: string): string | null {
  for (const character of text) {
    const [, kind, straight] = TWINS.find(([characters]) => characters.includes(character)) ?? [];
    if (kind) {
      const wanted = kind === "quote" ? "a straight" : "a plain";
      return `${character} is a typographic ${kind}. Prolog needs ${wanted} one: ${straight}`;
    }
    if (/[！-～。]/.test(character)) {
      const narrow = character === "。" ? "." : character.normalize("NFKC");
      return `${character} is a full-width character. Prolog needs the narrow one: ${narrow}`;
    }
  }
  return null;
}

export function describeInvalidCharacter(character: string): string {
  const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  const shown = /\p{C}/u.test(character) ? "An invisible character" : `The character ${character}`;
  return (
    describeLookalike(character) ?? `${shown} (U+${code}) can only stand between quotes or in a comment.`
  );
}

/** For a quote that is still open at the end of `line`. It may have been closed with a typographic one. */
export function describeUnclosed(quote: string, line: string): string {
  const twins = TWINS.find(([, , straight]) => straight === quote)?.[0] ?? "";
  const closer = Array.from(twins).find((twin) => line.includes(twin));
  return `This ${quote} is not closed on its line.${closer ? ` ${describeLookalike(closer)}` : ""}`;
}

export const RETYPE = "Use plain characters";

const [SINGLE, DOUBLE, DASHES] = TWINS.map(([characters]) => characters);
/** A quote within a word is an apostrophe, and closes nothing. */
const quotation = (quotes: string) => `[${quotes}][^\\n]*?[${quotes}](?![\\p{L}\\d])`;
const RETYPED = new RegExp(
  [
    String.raw`%.*|/\*[^]*?\*/|\b0'.`,
    `(?<quoted>${quotation(`'${SINGLE}`)}|${quotation(`"${DOUBLE}`)})`,
    `(?<arrow>[-${DASHES}]+>)`,
    `(?<other>[${SINGLE}${DOUBLE}${DASHES}！-～。])`,
  ].join("|"),
  "gu",
);

function plainTwinOf(character: string): string {
  const twin = TWINS.find(([characters]) => characters.includes(character));
  return twin?.[2] ?? (character === "。" ? "." : character.normalize("NFKC"));
}

/** For a fault that a lookalike has caused: replaces all that stand in the clause, outside its comments and quotations. */
export function retypingFor(
  { message }: { message: string },
  text: string,
  { from, to }: Range,
): Fix | undefined {
  if (!/ is a (typographic|full-width) /.test(message)) return undefined;
  const edits: Edit[] = [];
  const replace = (at: number, given: string, insert = plainTwinOf(given)) =>
    insert !== given && edits.push({ from: from + at, to: from + at + given.length, insert });
  const clause = text.slice(from, to);
  for (const { index, groups = {} } of clause.matchAll(RETYPED)) {
    const { quoted, arrow, other } = groups;
    if (quoted) for (const at of [0, quoted.length - 1]) replace(index + at, quoted[at]);
    // Typesetting joins the two dashes of --> into one.
    if (arrow)
      replace(
        index,
        arrow,
        /^-+>$/.test(arrow) ? arrow : /[:-]-/.test(clause.slice(0, index)) ? "->" : "-->",
      );
    if (other) replace(index, other);
  }
  return edits.length > 0 ? { label: RETYPE, edits } : undefined;
}
