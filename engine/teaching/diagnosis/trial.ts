// A short recorded run, to be examined.

import { skipSilent, type Goal } from "../../core/machine/goal.ts";
import type { Node, RunRecord, Step } from "../../inspection/record/record.ts";
import { Recorder } from "../../inspection/record/recorder.ts";
import type { Pausable } from "../../session/pausable.ts";
import { Session, type Outcome, type Setup } from "../../session/session.ts";
import { SyntaxFault } from "../../core/syntax/faults.ts";
import { readQuery } from "../../core/syntax/reader.ts";
import { countWhile } from "../../core/terms/search.ts";
import { Printer } from "../../inspection/views/printer.ts";
import { SourceClause, sourceClausesOf } from "./source-clause.ts";

const TRIAL_STEPS = 30_000;
/** The steps of directives and of the library, for each one that is recorded. */
const HIDDEN_STEPS = 10;

export class Trial {
  readonly record: RunRecord;
  readonly printer: Printer;
  readonly clauses: SourceClause[];
  readonly query: SourceClause;

  constructor(
    readonly setup: Setup,
    readonly session: Session,
    { record }: Recorder,
    /** "answer" if it has as many as were wanted. */
    readonly end: Outcome,
    clauses: SourceClause[],
    query: SourceClause,
  ) {
    [this.record, this.printer, this.clauses, this.query] = [record, new Printer(record), clauses, query];
  }

  get hasFailed(): boolean {
    return this.end === "done" && this.record.answerSteps.length === 0;
  }

  /** The step whose error ended the run. */
  get fatalStep(): Step | undefined {
    return this.record.steps.findLast(({ raised }) => raised && !raised.catcher);
  }

  /** The clause or the query that a subgoal comes from. */
  sourceClauseOf(goal: Goal): SourceClause | undefined {
    const { origin, parsed } = skipSilent(goal).site;
    if (!parsed || origin.text === "library") return undefined;
    if (origin.text === "query") return this.query;
    const sourceClause = this.clauses.at(countWhile(this.clauses, ({ from }) => from <= parsed.from) - 1);
    return sourceClause && sourceClause.from <= parsed.from && parsed.from < sourceClause.to
      ? sourceClause
      : undefined;
  }

  /** The clause whose reduction made this node. */
  sourceClauseBehind({ step }: Node): SourceClause | undefined {
    const { name, alternative } = this.record.steps[step];
    const from = name === "S3" ? alternative?.clause?.range?.from : undefined;
    return from === undefined
      ? undefined
      : this.clauses[countWhile(this.clauses, (each) => each.from < from)];
  }
}

/** Null if the query cannot be started. */
export function* runTrial(setup: Setup, steps = TRIAL_STEPS, answers = Infinity): Pausable<Trial | null> {
  const session = new Session(setup);
  let started = null as { recorder: Recorder; clauses: SourceClause[] } | null;
  session.onStart = (machine) => {
    const recorder = new Recorder(machine, session.variables, steps);
    started = { recorder, clauses: sourceClausesOf(session.world, setup.program) };
  };
  let end: Outcome = "limit";
  for (let found = 0; found < answers && !started?.recorder.record.isFull; yield) {
    started?.recorder.resume();
    end = session.advance(500);
    if (end === "answer") found++;
    else if ((end !== "limit" && end !== "loading") || session.steps > HIDDEN_STEPS * steps) break;
  }
  if (end === "answer" && started?.recorder.record.isFull) end = "limit";
  // The run has bound the variables of its own copy of the query.
  const query = readQuery(setup.query, session.world.notation);
  if (!started || query instanceof SyntaxFault) return null;
  return new Trial(
    setup,
    session,
    started.recorder,
    end,
    started.clauses,
    new SourceClause(query, setup.query, null),
  );
}
