export const isPrintable = (character: string) => !/[\p{Cc}\p{Cs}\p{Cn}]/u.test(character);

/** Writes the characters that a format cannot hold as Prolog's escapes. */
export function escapedUnless(canHold: (character: string) => boolean, text: string): string {
  return Array.from(text, (each) =>
    canHold(each) ? each : `\\x${each.codePointAt(0)?.toString(16)}\\`,
  ).join("");
}
