import type { Workspace } from "../../state/workspace/workspace.ts";
import { FIRST_EXAMPLE } from "./first-example.ts";

export interface Example {
  /** Its file is public/examples/NAME.pl. Short, to be typed from a slide. */
  readonly name: string;
  readonly title: string;
  /** Words to search by. */
  readonly topics: string;
  readonly dialect?: Workspace["dialect"];
  readonly settings?: Partial<Workspace["settings"]>;
}

export interface Chapter {
  readonly title: string;
  readonly examples: readonly Example[];
}

/** In the order of a course. */
export const CHAPTERS: readonly Chapter[] = [
  {
    title: "Facts and rules",
    examples: [
      FIRST_EXAMPLE,
      {
        name: "flights",
        title: "Backtracking: flights with one change",
        topics: "facts rules choice point search tree",
      },
      { name: "facts", title: "Facts and queries: who plays what", topics: "variables conjunction database" },
      { name: "rules", title: "Recursive rules: rivers", topics: "recursion transitive closure proof" },
    ],
  },
  {
    title: "Terms and unification",
    examples: [
      {
        name: "terms",
        title: "Compound terms: a list of gigs",
        topics: "structures records functor arg univ",
      },
      { name: "unify", title: "Unification: dominoes", topics: "matching substitution most general unifier" },
      {
        name: "occurs",
        title: "The occurs check: a box in itself",
        topics: "unification cyclic terms",
        settings: { occursCheck: true },
      },
    ],
  },
  {
    title: "How Prolog runs",
    examples: [
      {
        name: "reduction",
        title: "Goal reduction: choosing lunch",
        topics: "execution model choice point stack ChPSt backtracking",
        settings: { select: "all" },
      },
      {
        name: "boxes",
        title: "The box model: a shirt to wear",
        topics: "execution model Byrd ports call exit redo fail trace",
      },
      {
        name: "logic",
        title: "Clauses as logic: keys and rooms",
        topics: "resolution formula quantifiers Horn declarative meaning",
      },
    ],
  },
  {
    title: "Arithmetic",
    examples: [
      { name: "arithmetic", title: "Evaluation: temperatures", topics: "is comparison numbers expressions" },
      { name: "factorial", title: "Recursion: factorial", topics: "arithmetic base case big integers" },
      {
        name: "numerals",
        title: "Numbers as terms: adding backwards",
        topics: "Peano successor relations modes",
      },
    ],
  },
  {
    title: "Lists and trees",
    examples: [
      { name: "lists", title: "Lists: dealing cards", topics: "head tail recursion" },
      { name: "join", title: "Lists: joining and splitting", topics: "append concatenation last modes" },
      { name: "anagram", title: "Permutations: anagrams", topics: "lists select insert" },
      { name: "trees", title: "Trees: a mobile in balance", topics: "binary tree leaves sum recursion" },
    ],
  },
  {
    title: "Disjunction and negation",
    examples: [
      { name: "either", title: "Disjunction: who rides free", topics: "or semicolon duplicate answers" },
      { name: "if", title: "If-then-else: postage", topics: "condition arrow commit" },
      { name: "negation", title: "Negation and findall: free rooms", topics: "not failure closed world" },
      {
        name: "flounder",
        title: "Negation too early: fruit for sale",
        topics: "not floundering unbound mistake",
      },
      { name: "dif", title: "Delayed goals: dif", topics: "disequality coroutining constraints" },
    ],
  },
  {
    title: "Cuts and errors",
    examples: [
      { name: "cut", title: "Cut: the first match wins", topics: "pruning commit choice points" },
      {
        name: "green-cut",
        title: "A green cut: ice, water, steam",
        topics: "determinism pruning efficiency",
      },
      { name: "red-cut", title: "A red cut: half fare", topics: "steadfastness output before cut mistake" },
      {
        name: "errors",
        title: "Errors: three ways to go wrong",
        topics: "instantiation type existence failure",
      },
      { name: "exceptions", title: "Exceptions: a safe division", topics: "catch throw errors" },
    ],
  },
  {
    title: "Symbolic computation",
    examples: [
      {
        name: "operators",
        title: "Operators: recipes",
        topics: "op priority precedence associativity syntax",
      },
      {
        name: "derive",
        title: "Symbolic derivation: slopes",
        topics: "differentiation derivative calculus expressions",
      },
      {
        name: "rewrite",
        title: "Term rewriting: tidying a formula",
        topics: "rules simplification normal form subterms univ",
      },
    ],
  },
  {
    title: "Built-in predicates",
    examples: [
      {
        name: "maplist",
        title: "Higher order: goals as arguments",
        topics: "call maplist include foldl closures",
      },
      { name: "bagof", title: "All solutions: birds seen", topics: "findall bagof setof grouping" },
      {
        name: "order",
        title: "The order of terms: a sorted set",
        topics: "standard order compare sort identity",
      },
      {
        name: "memo",
        title: "The database: remembering results",
        topics: "assert dynamic memoisation Fibonacci",
      },
    ],
  },
  {
    title: "Efficient programs",
    examples: [
      {
        name: "indexing",
        title: "Indexing: which argument comes first",
        topics: "choice points determinism clause selection",
      },
      { name: "accumulator", title: "Accumulators: counting digits", topics: "tail recursion last call" },
      {
        name: "reverse",
        title: "Reversing a list, fast and slowly",
        topics: "accumulator naive reverse append",
      },
      {
        name: "queue",
        title: "Open lists: a queue",
        topics: "difference lists partial lists logic variable",
      },
      { name: "loop", title: "Do-loops: a running total", topics: "foreach for fromto param iteration" },
    ],
  },
  {
    title: "Routes and endless searches",
    examples: [
      {
        name: "cycle",
        title: "Going round in circles: ferries",
        topics: "route finding graph infinite loop incomplete depth first",
      },
      {
        name: "visited",
        title: "Routes that remember: ferries again",
        topics: "route finding graph path cycle check",
      },
      {
        name: "left-recursion",
        title: "A search that never ends",
        topics: "left recursion infinite loop termination mistake",
      },
      {
        name: "deepening",
        title: "Iterative deepening gets past a loop",
        topics: "search rule completeness left recursion",
        settings: { search: "iterative-deepening" },
      },
    ],
  },
  {
    title: "Grammars",
    examples: [
      { name: "grammar", title: "Grammar rules: a small sentence", topics: "DCG phrase parsing generating" },
      {
        name: "parse",
        title: "Grammars with arguments: spans of time",
        topics: "DCG phrase parse tree semantics",
      },
    ],
  },
  {
    title: "Puzzles",
    examples: [
      { name: "colouring", title: "Search: colouring a map", topics: "generate and test puzzle" },
      {
        name: "letters",
        title: "A sum in letters: GO + GO + GO",
        topics: "cryptarithm puzzle digits between",
      },
      { name: "queens", title: "Queens on a small board", topics: "puzzle chess select backtracking" },
      {
        name: "pictures",
        title: "Pictures of answers: a board, a table and a tree",
        topics: "use_rendering SWISH chess sudoku svgtree draw",
      },
      { name: "jugs", title: "Planning: two jugs", topics: "puzzle water states shortest plan" },
    ],
  },
  {
    title: "Tabling",
    examples: [
      {
        name: "reachable",
        title: "Reachability with cycles: trams",
        topics: "table left recursion rounds graph",
      },
      {
        name: "tabled-fib",
        title: "Fibonacci with a table",
        topics: "table memoisation dynamic programming",
      },
      { name: "tabled-grammar", title: "A left-recursive grammar", topics: "table dcg parsing expression" },
      { name: "shortest", title: "Shortest paths: huts", topics: "table mode min graph answer subsumption" },
    ],
  },
  {
    title: "Constraints",
    examples: [
      { name: "two-way", title: "Two-way arithmetic: factorial", topics: "clpfd #= is domains backwards" },
      {
        name: "letter-sum",
        title: "A letter sum: EAT + THAT",
        topics: "clpfd cryptarithm propagation labeling",
      },
      {
        name: "fd-queens",
        title: "Queens by constraints",
        topics: "clpfd chess labeling generate and test ff",
      },
      { name: "sudoku", title: "Sudoku", topics: "clpfd all_different propagation picture" },
      {
        name: "distinct",
        title: "all_different against all_distinct: seats",
        topics: "clpfd consistency global",
      },
      { name: "schedule", title: "A schedule: one oven", topics: "clpfd serialized tasks" },
      { name: "optimum", title: "Optimisation: cakes and loaves", topics: "clpfd maximize branch and bound" },
    ],
  },
  {
    title: "Larger programs",
    examples: [
      { name: "tests", title: "Unit tests: the longest word", topics: "plunit begin_tests run_tests" },
      { name: "modules", title: "Modules: a till", topics: "export qualifier name space" },
      { name: "files", title: "Files: a notepad", topics: "consult open read write setup_call_cleanup" },
      { name: "counter", title: "Changing a term: a tally", topics: "setarg nb_setarg mutable" },
      { name: "block", title: "Waiting goals: doubles", topics: "block coroutining freeze when" },
      { name: "attributes", title: "Attributed variables: even numbers", topics: "put_attr attr_unify_hook" },
    ],
  },
  {
    title: "SWI-Prolog",
    examples: [
      { name: "strings", title: "Strings: initials", topics: "text double quotes division", dialect: "swi" },
      {
        name: "text",
        title: "Reading text: an order for tea",
        topics: "DCG dcg/basics high_order sequence codes parsing",
        dialect: "swi",
      },
      {
        name: "matching",
        title: "Rules with =>: fares",
        topics: "single sided unification guard matching",
        dialect: "swi",
      },
      { name: "guess", title: "Input: guess the number", topics: "read write output random", dialect: "swi" },
    ],
  },
  {
    title: "Logpro",
    examples: [
      {
        name: "logpro-lists",
        title: "Logpro: appending and reversing",
        topics: "lists inferences infix occurs check",
        dialect: "logpro",
      },
      {
        name: "logpro-types",
        title: "Logpro: inferring types",
        topics: "type checker lambda calculus brackets occurs check",
        dialect: "logpro",
      },
      {
        name: "logpro-evaluator",
        title: "Logpro: an evaluator",
        topics: "semantics interpreter closures environment brackets",
        dialect: "logpro",
      },
      {
        name: "logpro-rewriting",
        title: "Logpro: rewriting formulas",
        topics: "normal form De Morgan functor prefix",
        dialect: "logpro",
      },
      {
        name: "logpro-routes",
        title: "Logpro: routes without loops",
        topics: "route finding negation ground",
        dialect: "logpro",
      },
    ],
  },
  {
    title: "LISTLOG",
    examples: [
      {
        name: "segments",
        title: "LISTLOG: segments of a list",
        topics: "segment variables patterns unifiers",
        dialect: "listlog",
      },
      {
        name: "open-lists",
        title: "LISTLOG: two open lists",
        topics: "segment variables maximally general unifiers",
        dialect: "listlog",
      },
    ],
  },
  {
    title: "PρLog",
    examples: [
      {
        name: "hedges",
        title: "PρLog: sorting by swaps",
        topics: "prholog sequence variables normal form",
        dialect: "prholog",
      },
      {
        name: "contexts",
        title: "PρLog: rewriting inside a term",
        topics: "prholog context function variables term rewriting",
        dialect: "prholog",
      },
      {
        name: "strategies",
        title: "PρLog: combining strategies",
        topics: "prholog compose choice map",
        dialect: "prholog",
      },
    ],
  },
];

export const EXAMPLES: readonly Example[] = CHAPTERS.flatMap(({ examples }) => examples);
