import type { Dialect } from "./dialect.ts";
import { prolog } from "./prolog.ts";

export const DIALECTS = { prolog } satisfies Record<string, Dialect>;
export type DialectName = keyof typeof DIALECTS;
