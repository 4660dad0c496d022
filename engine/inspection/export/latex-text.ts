// Any text as LaTeX that pdflatex sets with its default fonts, whatever the encoding of the document around it.

import { escapedUnless } from "./escapes.ts";

const ACCENTS: Record<string, string> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0327": "c",
};
/** The typewriter font has other characters in the places of these. */
const ROMAN_ACCENTS = "H.";

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon phi chi psi omega";
const SIGNS: Record<string, string> = {
  ...Object.fromEntries(
    GREEK.split(" ").map((name, i) => [
      String.fromCodePoint(0x3b1 + i),
      name === "-" ? "$o$" : `$\\${name}$`,
    ]),
  ),
  "…": "\\makebox[0.55em]{.\\hss.\\hss.}",
  "≠": "$\\neq$",
  "≤": "$\\leq$",
  "✕": "$\\times$",
  "✓": "$\\surd$",
  "■": "\\rule{1ex}{1ex}",
  "□": "\\frame{\\phantom{\\rule{1.2ex}{1.2ex}}}",
  "•": "$\\bullet$",
  "\u00a0": "\\ ",
  "⋮": "$\\vdots$",
  ß: "\\ss{}",
  æ: "\\ae{}",
  Æ: "\\AE{}",
  œ: "\\oe{}",
  ø: "\\o{}",
  Ø: "\\O{}",
  ł: "\\textrm{\\l}",
  Ł: "\\textrm{\\L}",
  " ": "\\ ",
};

function characterOf(character: string): string | null {
  if (/[A-Za-z0-9().[\]+*/=@]/.test(character)) return character;
  if (Object.hasOwn(SIGNS, character)) return SIGNS[character];
  // By number, since babel may have given it a meaning. The braces prevent ligatures.
  if (/[!-~]/.test(character)) return `{\\char${character.charCodeAt(0)}}`;
  const [letter, mark, more] = character.normalize("NFD");
  if (!/[A-Za-z]/.test(letter) || !Object.hasOwn(ACCENTS, mark) || more) return null;
  const accented = `\\${ACCENTS[mark]}{${letter === "i" ? "\\i" : letter}}`;
  return ROMAN_ACCENTS.includes(ACCENTS[mark]) ? `\\textrm{${accented}}` : accented;
}

export const canSet = (character: string) => characterOf(character) !== null;

export function latexText(text: string): string {
  return Array.from(escapedUnless(canSet, text), characterOf).join("");
}
