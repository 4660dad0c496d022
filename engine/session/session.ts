import type { Dialect } from "../dialects/dialect.ts";
import { ballOf } from "../machine/exceptions.ts";
import { Machine } from "../machine/machine.ts";
import { World, type Selection } from "../machine/world.ts";
import { SyntaxFault } from "../syntax/faults.ts";
import type { NamedVariable } from "../syntax/parser.ts";
import { readQuery } from "../syntax/reader.ts";
import type { Diagnostic } from "../syntax/source.ts";
import { syntaxError } from "../terms/errors.ts";
import type { Term } from "../terms/term.ts";
import { load } from "./loading.ts";
import { initialGoal } from "./query.ts";

export interface Setup {
  readonly program: string;
  readonly query: string;
  readonly dialect: Dialect;
  readonly select: Selection;
  readonly seed: number;
}

/** Why `advance` came back. After the last two there is nothing more. */
export type Outcome = "answer" | "limit" | "done" | "error";

export function worldFor({ dialect, select, seed }: Omit<Setup, "program" | "query">): World {
  return new World(dialect.system(), dialect.notation(), {
    ...dialect.flags,
    select,
    seed,
    unknown: "error",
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
    this.onStart?.(this.machine);
    return this.machine;
  }

  /** Returns false if the machine ends instead. */
  private *untilAnswer(machine: Machine): Generator<Outcome, boolean> {
    for (;;) {
      const before = machine.steps;
      const pause = machine.run(this.limit - this.steps);
      this.steps += machine.steps - before;
      if (pause) return pause === "answer";
      yield "limit";
    }
  }
}
