import { countWhile } from "../terms/search.ts";

/** Offsets into a text, in UTF-16 units; `to` is exclusive. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Diagnostic extends Range {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
}

/** Returns a function from an offset in `text` to its line and column, both counted from 1. */
export function locator(text: string): (offset: number) => { line: number; column: number } {
  // A byte order mark takes no column.
  const first = Number(text.startsWith("\ufeff"));
  const lineStarts = [first, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  return (given) => {
    const offset = Math.max(given, first);
    const line = countWhile(lineStarts, (start) => start <= offset);
    return { line, column: offset - lineStarts[line - 1] + 1 };
  };
}
