import type { Dialect } from "./dialect.ts";
import { prolog } from "./prolog.ts";
import { swi } from "./swi.ts";

export const DIALECTS = { prolog, swi } satisfies Record<string, Dialect>;
export type DialectName = keyof typeof DIALECTS;
