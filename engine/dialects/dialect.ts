import type { DialectFlags, System, World } from "../core/machine/world.ts";
import type { Notation } from "../core/syntax/notation.ts";
import type { Reading } from "../core/program/consult.ts";

/** Everything that differs between languages. The machine, the record and the views never ask which one they have. */
export interface Dialect extends Reading {
  /** A new one for each run, since programs change it. */
  notation(): Notation;
  system(hidesLibrary: boolean, wantsExtras?: boolean): System;
  readonly flags: DialectFlags;
  /** What the top level says to a query that holds with nothing to bind, and to one that has no answer. */
  readonly verdicts: { readonly yes: string; readonly no: string; readonly countsInferences?: boolean };
  /** Found in most programs of the dialect, and in few others. */
  readonly detectPattern: RegExp;
  /** The clauses of a loaded program as plain Prolog. */
  toProlog?(world: World): string;
}
