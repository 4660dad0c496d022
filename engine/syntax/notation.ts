import type { Operators } from "./operators.ts";

export type QuoteMeaning = "codes" | "chars" | "atom";

/** All that decides how text is read and written. A program's directives change it as they run. */
export interface Notation {
  readonly operators: Operators;
  doubleQuotes: QuoteMeaning;
}
