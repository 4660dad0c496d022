import { chunkLoader } from "../chunks/load-chunk.ts";

export const loadFiles = chunkLoader(() => import("./files.ts"));
