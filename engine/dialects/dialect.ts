import type { DialectFlags, System } from "../machine/world.ts";
import type { Notation } from "../syntax/notation.ts";

/** Everything that differs between languages. The machine, the record and the views never ask which one they have. */
export interface Dialect {
  /** A new one for each run, since programs change it. */
  notation(): Notation;
  system(hidesLibrary: boolean): System;
  readonly flags: DialectFlags;
  /** What the top level says to a query that holds with nothing to bind, and to one that has no answer. */
  readonly verdicts: { readonly yes: string; readonly no: string };
}
