import { createReadStream } from "node:fs";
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
