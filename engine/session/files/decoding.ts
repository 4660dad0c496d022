// Program files as people save them. The page and the command both read through this.

/** What Windows-1252 has from 0x80 to 0x9f. Some versions of Node decode it as Latin-1. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SIGNATURES = /^(%PDF-|\{\\rtf)/;

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, UTF-16 shows in the zero half of each ASCII character.
  const start = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map(
    (parity) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length,
  );
  return Math.max(even, odd) * 6 <= start.length ? "utf-8" : odd > even ? "utf-16le" : "utf-16be";
}

function decoded(bytes: Uint8Array): string | null {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") return null;
    return Array.from(bytes, (byte) => WINDOWS[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}

/** The text, with line feeds for line ends. Throws an error that calls the file `name` if it holds no text. */
export function textOf(bytes: Uint8Array, name: string): string {
  // DOS ended a file with Ctrl+Z.
  // eslint-disable-next-line no-control-regex
  const text = decoded(bytes)?.replace(/\x1a$/, "");
  // eslint-disable-next-line no-control-regex
  if (text === undefined || /[\0-\x06\x0e-\x1a]/.test(text) || SIGNATURES.test(text))
    throw new Error(`${name} is a binary file, not a program. Save it as plain text.`);
  return text.replace(/\r\n?/g, "\n");
}
