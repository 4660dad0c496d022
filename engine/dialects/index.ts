import type { Dialect } from "./dialect.ts";
import { listlog } from "./listlog/index.ts";
import { logpro } from "./logpro/index.ts";
import { prholog } from "./prholog/index.ts";
import { loadedDialects, PROLOGS, type DialectName } from "./registry.ts";

export type { DialectName };

export const DIALECTS: Record<DialectName, Dialect> = Object.assign(loadedDialects, PROLOGS, {
  logpro,
  listlog,
  prholog,
});
