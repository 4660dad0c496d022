import type { Dialect } from "../dialects/dialect.ts";
import { Deepening } from "../machine/deepening.ts";
import { ballOf } from "../machine/exceptions.ts";
import { Machine, type InputWanted } from "../machine/machine.ts";
import { World, type Keyboard, type Selection } from "../machine/world.ts";
import { SyntaxFault } from "../syntax/faults.ts";
import type { NamedVariable } from "../syntax/parser.ts";
import { readQuery } from "../syntax/reader.ts";
import type { Diagnostic } from "../syntax/source.ts";
import { syntaxError } from "../terms/errors.ts";
import type { Term } from "../terms/term.ts";
import type { OccursCheck } from "../terms/trail.ts";
import { load } from "./loading.ts";
import { initialGoal } from "./query.ts";

export const SEARCHES = ["depth-first", "iterative-deepening"] as const;
export type Search = (typeof SEARCHES)[number];

export interface Setup {
  readonly program: string;
  readonly query: string;
  readonly dialect: Dialect;
  readonly select: Selection;
  readonly search: Search;
  readonly occursCheck: OccursCheck;
  readonly stepIntoLibrary: boolean;
  readonly seed: number;
  readonly keyboard: Omit<Keyboard, "taken">;
}

/** Why `advance` came back. After the last two there is nothing more. */
export type Outcome = "answer" | "limit" | "input" | "done" | "error";

export function worldFor({ dialect, select, occursCheck, stepIntoLibrary, seed, keyboard }: Setup): World {
  const flags = { ...dialect.flags, select, occursCheck, seed, unknown: "error" as const };
  return new World(dialect.system(!stepIntoLibrary), dialect.notation(), flags, {
    ...keyboard,
    replies: [...keyboard.replies],
    taken: 0,
  });
}

/** One query on one freshly loaded program. It runs in instalments, its directives too. */
export class Session {
  readonly world: World;
  readonly diagnostics: Diagnostic[] = [];
  /** The query's machine, once the program is loaded. */
  machine: Machine | null = null;
  variables: readonly NamedVariable[] = [];
  queryFault: SyntaxFault | null = null;
  /** What ended the run, if the outcome is an error. */
  ball: Term | null = null;
  /** Of the directives and the query together. */
  steps = 0;
  wanted: InputWanted | null = null;
  onStart: ((machine: Machine) => void) | null = null;
  private limit = 0;
  private readonly course: Generator<Outcome, void>;

  constructor(private readonly setup: Setup) {
    this.world = worldFor(setup);
    this.course = this.run();
  }

  /** Goes on for at most `budget` steps. */
  advance(budget: number): Outcome {
    this.limit = this.steps + budget;
    return this.course.next().value ?? (this.ball === null ? "done" : "error");
  }

  private *run(): Generator<Outcome, void> {
    for (const directive of load(this.setup.program, this.world, this.diagnostics))
      yield* this.untilAnswer(directive);
    const machine = this.start();
    if (!machine) return;
    while (yield* this.untilAnswer(machine)) yield "answer";
    this.ball = machine.uncaught;
  }

  private start(): Machine | null {
    const { world } = this;
    const query = readQuery(this.setup.query, world.notation);
    if (query instanceof SyntaxFault) {
      this.queryFault = query;
      this.ball = ballOf(syntaxError(query.code, query.message));
      return null;
    }
    this.variables = query.variables;
    try {
      this.machine = new Machine(world, initialGoal(query.parsed, query.variables, world, "query"));
    } catch (thrown) {
      this.ball = ballOf(thrown);
      return null;
    }
    if (this.setup.search === "iterative-deepening" && Deepening.suits(this.machine.goal))
      this.machine.deepening = new Deepening(this.machine);
    this.onStart?.(this.machine);
    return this.machine;
  }

  /** Returns false if the machine ends instead. */
  private *untilAnswer(machine: Machine): Generator<Outcome, boolean> {
    for (;;) {
      const before = machine.steps;
      const pause = machine.run(this.limit - this.steps);
      this.steps += machine.steps - before;
      this.wanted = machine.wanted;
      if (pause === "answer" || pause === "end") return pause === "answer";
      yield pause ?? "limit";
    }
  }
}
