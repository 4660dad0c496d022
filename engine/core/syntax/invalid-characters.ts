// What to say about a character that a word processor, a slide or another keyboard has put in.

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
