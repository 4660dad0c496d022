import { chunkLoader } from "../../ui/chunks/load-chunk.ts";

export const loadFiles = chunkLoader(() => import("./files.ts"));
