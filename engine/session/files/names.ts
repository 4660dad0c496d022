/** The page has no folders, so a path that is not known as a whole counts by its last part. */
export function keyIn(files: Readonly<Record<string, string>>, path: string): string | undefined {
  const last = path.replace(/.*\//, "");
  return [path, last, `${last}.pl`].find((key) => Object.hasOwn(files, key));
}
