// The dialects that have been loaded. The page fetches the relatives of Prolog only for a program that is in one.

import type { Dialect } from "./dialect.ts";
import { prolog } from "./prolog.ts";
import { swi } from "./swi.ts";

export const DIALECT_NAMES = ["prolog", "swi", "logpro", "listlog", "prholog"] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

export const PROLOGS = { prolog, swi };

/** Importing `index.ts` completes it. */
export const loadedDialects: Partial<Record<DialectName, Dialect>> = { ...PROLOGS };

export function dialectNamed(name: DialectName): Dialect {
  const dialect = loadedDialects[name];
  if (!dialect) throw new Error(`The dialect ${name} has not been loaded.`);
  return dialect;
}
