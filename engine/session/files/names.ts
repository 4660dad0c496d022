/** The page has no folders, so a path that is not known as a whole counts by its last part. */
export function keyIn(files: Readonly<Record<string, string>>, path: string): string | undefined {
  const last = path.replace(/.*\//, "");
  return [path, last, `${last}.pl`].find((key) => Object.hasOwn(files, key));
}

const LOADS =
  /^\s*:-\s*(?:\[|(?:(?:re)?consult|compile|include|ensure_loaded|load_files|use_module)\((?!library))[^\])]*/gm;

/** The file that `leap.plt` or `leap_tests.plt` is about, unless its text loads that itself. */
export function subjectOf(name: string, text: string): string | undefined {
  const stem = /^(.+?)([_-]tests?)?\.plt$/.exec(name)?.[1];
  return stem && !text.match(LOADS)?.some((load) => load.includes(stem)) ? `${stem}.pl` : undefined;
}
