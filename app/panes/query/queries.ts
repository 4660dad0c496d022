const BLOCK = /\/\*\*\s*<examples>([^]*?)\*\//gi;
/** A query may go on over several lines, up to a full stop that ends one. */
const QUERY = /^[ \t]*\?-\s*([^]*?)\s*(?:\.[ \t]*(?:%.*)?$|(?=^[ \t]*\?-)|(?![^]))/gm;

/** The queries that a program lists in SWISH's `<examples>` comment, without prompt and full stop. */
export function queriesIn(program: string): string[] {
  return [...program.matchAll(BLOCK)]
    .flatMap(([, block]) => [...block.matchAll(QUERY)])
    .map(([, query]) => query.replace(/\s*\n\s*/g, " "))
    .filter((query) => query !== "");
}
