import type { Dialect } from "./dialect.ts";
import { prolog } from "./prolog.ts";
import { swi } from "./swi.ts";
import { listlog } from "./listlog/index.ts";
import { logpro } from "./logpro/index.ts";
import { prholog } from "./prholog/index.ts";

export const DIALECTS = { prolog, swi, logpro, listlog, prholog } satisfies Record<string, Dialect>;
export type DialectName = keyof typeof DIALECTS;
