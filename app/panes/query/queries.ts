import type { DialectName } from "../../../engine/protocol.ts";
import { tokenAt, type Token } from "../../../engine/pure.ts";

const LOGPRO = { isLenient: true, hasPrimes: true };
const BLOCK = /\/\*\*\s*<examples>([^]*?)\*\//gi;
/** A query may go on over several lines, up to a full stop that ends one. */
const QUERY = /^[ \t]*\?-\s*([^]*?)\s*(?:\.[ \t]*(?:%.*)?$|(?=^[ \t]*\?-)|(?![^]))/gm;

export const promptOf = (dialect: DialectName) => (dialect === "logpro" ? "--" : "?-");

/** In Logpro a query may stand among the clauses, ending in `?` or starting with `:-`. */
function queriesAmongClauses(program: string): string[] {
  const queries: string[] = [];
  let words: Token[] = [];
  for (
    let token = tokenAt(program, 0, LOGPRO);
    token.kind !== "end-of-text";
    token = tokenAt(program, token.to, LOGPRO)
  ) {
    if (token.kind === "declaration") {
      token = tokenAt(program, token.to, LOGPRO);
      words = [];
    } else if (token.kind === "end") {
      const goals = words.at(0)?.text === ":-" ? words.slice(1) : token.text === "?" ? words : [];
      queries.push(
        goals
          .map(({ from, to }, i) => (from > goals[i - 1]?.to ? " " : "") + program.slice(from, to))
          .join(""),
      );
      words = [];
    } else if (token.kind !== "comment") words.push(token);
  }
  return queries;
}

/** The queries that a program offers, as in SWISH's `<examples>` comment, without prompt and full stop. */
export function queriesIn(program: string, dialect?: DialectName): string[] {
  const listed = [...program.matchAll(BLOCK)]
    .flatMap(([, block]) => [...block.matchAll(QUERY)])
    .map(([, query]) => query.replace(/\s*\n\s*/g, " "));
  return [...listed, ...(dialect === "logpro" ? queriesAmongClauses(program) : [])].filter(
    (query) => query !== "",
  );
}
