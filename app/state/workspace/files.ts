// The other files that a program can load or read: those that came with its link, and the saved programs that have a name.

import type { Options } from "../../../engine/protocol.ts";
import { keyIn, subjectOf } from "../../../engine/pure.ts";
import { savedPrograms, type SavedProgram } from "./storage.ts";
import type { Workspace } from "./workspace.ts";

export type Files = Readonly<Record<string, string>>;
type Texts = Pick<Workspace, "program" | "query"> & Partial<Pick<Workspace, "name" | "keptQueries">>;

const CALLS = String.raw`\b(?:(?:re)?consult|compile|include|ensure_loaded|reexport|load_files|use_module)\((?!\s*library\()`;
/** Up to where the names of files to load begin. */
const LOADING = new RegExp(String.raw`${CALLS}|(?:^\s*|[:?]-\s*)\[|#use\b`, "g");
const READING =
  /\b(?:open|see|exists_file|load_test_files|read_file_to_\w+|phrase_from_file|csv_read_file)\(/;

/** A file of tests loads its subject without saying so. */
export function textsOf({ name = "", program, query, keptQueries = [] }: Texts): string {
  const subject = subjectOf(name, program);
  const implied = subject ? [`['${subject}']`] : [];
  return [...implied, query, ...keptQueries.map((kept) => kept.query), program].join("\n:- ");
}

/** A saved program called `family` is the file `family.pl`. */
export const asFileName = (name: string) => (/\.\w+$/.test(name) ? name : `${name}.pl`);

/** Whether the text plainly loads or reads this file. */
export function namesFile(text: string, file: string): boolean {
  const code = text.replace(/^\s*%.*|\/\*[^]*?\*\//gm, "");
  const last = file.replace(/.*\//, "");
  const stem = last.replace(/\.(pl|pro|prolog|plt|lp)$/, "");
  const escaped = (name: string) =>
    name.replace(/[^\p{L}\p{N}_ ]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
  const asWord = new RegExp(
    String.raw`(?<![\p{L}\p{N}_])(${escaped(last)}|${escaped(stem)})(?![\p{L}\p{N}_.(])`,
    "u",
  );
  for (const { index } of code.matchAll(LOADING))
    if (asWord.test(/^[^]*?([\])]|\n\s*#|$)/.exec(code.slice(index, index + 500))?.[0] ?? "")) return true;
  return READING.test(code) && new RegExp(`['"/]${escaped(last)}['"]`, "u").test(code);
}

/** Of two with one name, the later counts. */
export function savedFile(name: string): SavedProgram | undefined {
  return savedPrograms().find(({ workspace }) => workspace.name && asFileName(workspace.name) === name);
}

/** Undefined for a program that has no word for files, which so costs no look at the storage. */
export function filesOf(workspace: Workspace): Files | undefined {
  const text = textsOf(workspace);
  if (text.search(LOADING) < 0 && !READING.test(text)) return undefined;
  const saved = savedPrograms().flatMap(({ workspace: { name, program } }) =>
    name && name !== workspace.name ? [[asFileName(name), program] as const] : [],
  );
  return { ...Object.fromEntries(saved.reverse()), ...workspace.files };
}

/** Those that a run has `found`, and those that the texts name, since the run may not have got that far. */
export function neededFiles(
  texts: Texts,
  files: Files = {},
  found: readonly string[] = [],
): Files | undefined {
  const needed = new Set(found.flatMap((path) => keyIn(files, path) ?? []));
  const add = (text: string) =>
    Object.keys(files).forEach((name) => needed.has(name) || (namesFile(text, name) && needed.add(name)));
  add(textsOf(texts));
  for (const name of needed) add(files[name]);
  return needed.size > 0 ? Object.fromEntries([...needed].map((name) => [name, files[name]])) : undefined;
}

export function optionsOf(workspace: Workspace): Options {
  const { name, program, query, dialect, settings, keptQueries } = workspace;
  const files = filesOf(workspace);
  const beside = files && { files, fileName: name && asFileName(name) };
  return { program, query, dialect, keptQueries, ...settings, ...beside };
}
