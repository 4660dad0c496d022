import { expect, test } from "vitest";
import { textOf } from "./decoding.ts";

const TEXT = "café('€ œuf').\nend.\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", utf16(`\ufeff${TEXT}`)],
  ["big-endian UTF-16", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16 with no mark", utf16(TEXT)],
  ["big-endian UTF-16 with no mark", utf16(TEXT).swap16()],
  ["Windows-1252", Buffer.from("caf\xe9('\x80 \x9cuf').\r\nend.\r\n", "latin1")],
  ["CR line ends", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("reads %s", (_, bytes) => expect(textOf(bytes, "a.pl")).toBe(TEXT));

test.each(["\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "PK\x03\x04\x14\0", "%PDF-1.7\n", "\0".repeat(9)])(
  "refuses %j",
  (bytes) => expect(() => textOf(Buffer.from(bytes, "latin1"), "a.pl")).toThrow("a.pl is a binary file"),
);
