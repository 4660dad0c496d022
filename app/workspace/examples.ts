import { newWorkspace, type Workspace } from "./workspace.ts";

export interface Example {
  /** Its file is public/examples/NAME.pl. */
  readonly name: string;
  readonly title: string;
  readonly dialect?: Workspace["dialect"];
  readonly settings?: Partial<Workspace["settings"]>;
}

export const EXAMPLES: readonly Example[] = [
  { name: "flights", title: "Backtracking: flights with one change" },
  { name: "join", title: "Lists: joining and splitting" },
  { name: "factorial", title: "Recursion: factorial" },
  { name: "cut", title: "Cut: the first match wins" },
  { name: "negation", title: "Negation and findall: free rooms" },
  { name: "exceptions", title: "Exceptions: a safe division" },
  { name: "colouring", title: "Search: colouring a map" },
  { name: "grammar", title: "Grammar rules: a small sentence" },
  { name: "memo", title: "The database: remembering results" },
  { name: "loop", title: "Do-loops: a running total" },
  { name: "dif", title: "Delayed goals: dif" },
  { name: "guess", title: "Input: guess the number", dialect: "swi" },
  { name: "left-recursion", title: "A search that never ends" },
  {
    name: "deepening",
    title: "Iterative deepening gets past a loop",
    settings: { search: "iterative-deepening" },
  },
  { name: "logpro-lists", title: "Logpro: appending and reversing", dialect: "logpro" },
  { name: "logpro-routes", title: "Logpro: routes without loops", dialect: "logpro" },
  { name: "segments", title: "LISTLOG: segments of a list", dialect: "listlog" },
  { name: "open-lists", title: "LISTLOG: two open lists", dialect: "listlog" },
  { name: "hedges", title: "PρLog: sorting by swaps", dialect: "prholog" },
  { name: "contexts", title: "PρLog: rewriting inside a term", dialect: "prholog" },
];

/** An example file ends with its query, in a comment. */
const QUERY_LINE = /\s*^(?:%|--) \?- (.+)\s*$/m;

export function parseExample(text: string, { dialect, settings }: Example): Workspace {
  return newWorkspace({
    program: text.replace(QUERY_LINE, "\n"),
    query: QUERY_LINE.exec(text)?.[1] ?? "",
    dialect,
    settings,
  });
}

export async function fetchExample(example: Example): Promise<Workspace> {
  const response = await fetch(`examples/${example.name}.pl`);
  if (!response.ok) throw new Error(response.statusText);
  return parseExample(await response.text(), example);
}
