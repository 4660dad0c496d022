// From the page's options to the setup of a run, with the libraries that it might need fetched.

import { provideExtras } from "../../engine/library/on-demand.ts";
import { setupFrom, type Options } from "../../engine/session/options.ts";
import type { Setup } from "../../engine/session/session.ts";
import { keyIn } from "../../engine/pure.ts";
import { chunkLoader } from "../ui/chunks/load-chunk.ts";

const extras = chunkLoader(() => import("../../engine/library/extras/index.ts"));

/** @param wantsAll for what runs other texts than those of the options, or lists all that there is */
export async function setupFor(options: Options, wantsAll = false): Promise<Setup> {
  const { files = {} } = options;
  const setup = setupFrom({ ...options, readFile: (path) => files[keyIn(files, path) ?? ""] });
  if (!wantsAll && !setup.wantsExtras) return setup;
  provideExtras((await extras()).EXTRAS);
  return { ...setup, wantsExtras: true };
}
