// The helpers that must run on the page itself. None of them touches a machine or a record.

export { kindByPrefix, tokenAt, type Lexicon, type Token, type TokenKind } from "./core/syntax/tokenizer.ts";
export { edgePoints, pathOf } from "./inspection/drawing/edges.ts";
export {
  areasOf,
  boundsOf,
  isStub,
  LABEL_LINE_HEIGHT,
  layOut,
  LINE_HEIGHT,
  NOTE_HEIGHT,
  NOTE_SIGNS,
  STEM,
  type Bounds,
  type Layout,
  type Placed,
} from "./inspection/drawing/layout.ts";
export { CHARACTER, codeWidth, columns, proseWidth, SMALL_CHARACTER } from "./inspection/drawing/measures.ts";
export { textOf } from "./session/files/decoding.ts";
export { fragmentOf, LINK_VERSION, LinkError, MAX_LINK_BYTES } from "./session/files/link.ts";
