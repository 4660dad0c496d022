// The helpers that must run on the page itself. None of them touches a machine or a record.

export { kindByPrefix, tokenAt, type Lexicon, type Token, type TokenKind } from "./core/syntax/tokenizer.ts";
export { edited } from "./core/syntax/source.ts";
export { CHARACTER, codeWidth, columns, SMALL_CHARACTER, UNIT_FONT } from "./inspection/drawing/measures.ts";
export { distanceBetween } from "./inspection/drawing/occupancy.ts";
export { baselineOf, outlineOf, pathOf } from "./inspection/drawing/shapes.ts";
export { textOf } from "./session/files/decoding.ts";
export { fragmentOf, LINK_VERSION, LinkError, MAX_LINK_BYTES } from "./session/files/link.ts";
export { keyIn, subjectOf } from "./session/files/names.ts";
