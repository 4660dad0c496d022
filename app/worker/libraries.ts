// From the page's options to the setup of a run, with the parts of the engine that it might need fetched.

import { loadedDialects } from "../../engine/dialects/registry.ts";
import { provideConstraintWords } from "../../engine/inspection/views/constraint-words.ts";
import { provideTableWords } from "../../engine/inspection/views/table-words.ts";
import { provideCompiler } from "../../engine/session/acceleration.ts";
import { provideExtras } from "../../engine/library/on-demand.ts";
import type { Family } from "../../engine/library/system.ts";
import { setupFrom, type Options } from "../../engine/session/options.ts";
import type { Setup } from "../../engine/session/session.ts";
import { keyIn } from "../../engine/pure.ts";
import { chunkLoader } from "../ui/chunks/load-chunk.ts";

const extras = chunkLoader(() => import("../../engine/session/extras.ts"));
const solver = chunkLoader(() => import("../../engine/library/fd/index.ts"));
export const constraintViews = chunkLoader(
  () => import("../../engine/inspection/views/constraints/index.ts"),
);
export const tableViews = chunkLoader(() => import("../../engine/inspection/views/tables/index.ts"));
export const views = chunkLoader(() => import("./views.ts"));
const compiler = chunkLoader(() => import("../../engine/compiler/reducer.ts"));

const NAMES_SOLVER = /library\(\s*'?(clp\/)?(clpfd|clpz|bounds)\b/;
let solvers: Family[] = [];

export const loadRelatives = chunkLoader(() => import("../../engine/dialects/index.ts"));

/** If it cannot be fetched, runs go on more slowly. */
export const loadCompiler = () =>
  compiler().then(
    ({ accelerate }) => provideCompiler(accelerate),
    () => undefined,
  );

/** For a hint that tries tables or constraints in a program that has none. Without them there is just no such hint. */
export const loadForHints = (wantsSolver: boolean) =>
  Promise.all([extras(), wantsSolver ? solver() : null]).then(
    ([{ EXTRAS }, more]) => provideExtras([...EXTRAS, ...(solvers = more ? [more.CLPFD] : solvers)]),
    () => undefined,
  );

/** @param wantsAll for what runs other texts than those of the options, or lists all that there is */
export async function setupFor(options: Options, wantsAll = false): Promise<Setup> {
  const { files = {}, dialect = "prolog" } = options;
  if (!loadedDialects[dialect]) await loadRelatives();
  if (wantsAll) await loadCompiler();
  const setup = setupFrom({ ...options, readFile: (path) => files[keyIn(files, path) ?? ""] });
  if (!wantsAll && !setup.wantsExtras) return setup;
  const texts = [
    options.program,
    options.query,
    ...(options.keptQueries ?? []).map(({ query }) => query),
    ...Object.values(files),
  ];
  const wantsSolver = texts.some((text) => NAMES_SOLVER.test(text));
  const [{ EXTRAS }, more, domains, tables] = await Promise.all([
    extras(),
    wantsSolver ? solver() : null,
    wantsSolver ? constraintViews() : null,
    texts.some((text) => /\btable\b/.test(text)) ? tableViews() : null,
  ]);
  if (tables) provideTableWords(tables.tableWords);
  if (domains) provideConstraintWords(domains.constraintWords);
  if (more) solvers = [more.CLPFD];
  provideExtras([...EXTRAS, ...solvers]);
  return { ...setup, wantsExtras: true };
}
