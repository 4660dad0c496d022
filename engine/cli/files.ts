import { createReadStream, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { textOf } from "../session/files/decoding.ts";

const MAX_BYTES = 50_000_000;
const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export const nameOf = (file: string) => (file === "-" ? "<stdin>" : file);

export async function readProgram(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (file === "-"
      ? process.stdin
      : createReadStream(file)) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MAX_BYTES) throw new Error("it is larger than 50 MB");
      chunks.push(chunk);
    }
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${nameOf(file)}: ${CAUSES[code] ?? message}.`, { cause });
  }
  return textOf(Buffer.concat(chunks), nameOf(file));
}

/** Reads files below the folder of `file`, and knows of no others, wherever a symbolic link may lead. */
export function readerBeside(file: string): (path: string) => string | undefined {
  if (file === "-") return () => undefined;
  const folder = realpathSync(dirname(resolve(file)));
  return (path) => {
    try {
      const real = realpathSync(resolve(folder, path));
      const way = relative(folder, real);
      if (way === ".." || way.startsWith(`..${sep}`) || isAbsolute(way)) return undefined;
      const stats = statSync(real);
      return stats.isFile() && stats.size <= MAX_BYTES ? textOf(readFileSync(real), path) : undefined;
    } catch {
      return undefined;
    }
  };
}
