// The texts of a run. Each file that is loaded is put behind the program, so that one offset says both file and place.

import { locator, type Range } from "../syntax/source.ts";

/** Gives the text of a file, by a path without `.` or `..` in it unless it leads out of the program's folder. */
export type FileReader = (path: string) => string | undefined;

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** A text with one of these words may change terms in place. */
export const MUTATORS = /setarg|linkarg|mutable|nb_set\b/;

const PROLOG_ENDINGS = [".pl", ".pro", ".prolog", ".plt", ".lp", ""];

export const noSuchFile = (path: string) =>
  `There is no file ${path}. In the playground, drop it on the page or save a program under that name. The command looks for text files below the program's folder.`;

function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && (part !== "" || parts.length === 0)) parts.push(part);
  }
  return parts.join("/");
}

export class Sources {
  /** The program, and all that has been loaded since. */
  text: string;
  readonly loaded: (SourceFile & Range)[] = [];
  /** All that have been found, whether to load or to read. */
  readonly found = new Map<string, string>();

  /** @param name the program's own, if it has one */
  constructor(
    readonly program: string,
    private readonly read: FileReader,
    readonly name = "",
  ) {
    this.text = program;
  }

  /** @param beside the file that names it, whose folder is searched before the program's */
  find(path: string, isProlog: boolean, beside = ""): SourceFile | null {
    const places = new Set([normalised(`${beside.replace(/[^/]*$/, "")}${path}`), normalised(path)]);
    for (const place of places) {
      for (const ending of isProlog ? PROLOG_ENDINGS : [""]) {
        const name = place + ending;
        if (name === this.name) return { name, text: this.program };
        const text = this.found.get(name) ?? this.read(name);
        if (text !== undefined) return (this.found.set(name, text), { name, text });
      }
    }
    return null;
  }

  append(file: SourceFile): Range {
    const from = this.text.length + 1;
    this.text += `\n${file.text.replace(/^\ufeff/, " ").replace(/^#!/, "%!")}`;
    return this.loaded[this.loaded.push({ ...file, from, to: this.text.length }) - 1];
  }

  /** Undefined within the program itself. */
  fileAt(offset: number): (SourceFile & Range) | undefined {
    return this.loaded.findLast(({ from }) => from <= offset);
  }

  private readonly locators = new Map<string, ReturnType<typeof locator>>();

  locate(offset: number): { file?: string; line: number; column: number } {
    const { name = "", text = this.program, from = 0 } = this.fileAt(offset) ?? {};
    if (!this.locators.has(name)) this.locators.set(name, locator(text));
    return {
      ...(name && { file: name }),
      ...(this.locators.get(name) as ReturnType<typeof locator>)(offset - from),
    };
  }
}
