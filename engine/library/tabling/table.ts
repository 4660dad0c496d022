import type { TableAnswer, TableView } from "../../core/machine/events.ts";
import type { CallSite } from "../../core/program/body.ts";
import type { Clause } from "../../core/program/clause.ts";
import { instantiateAll, type Frame, type Template } from "../../core/program/template.ts";
import type { Term } from "../../core/terms/term.ts";
import type { Evaluation } from "./evaluation.ts";
import type { Modes } from "./modes.ts";
import { Row, type RowSet } from "./rows.ts";

/** A value for each variable of the call. */
export class Answer extends Row implements TableAnswer {
  replacedBy: Answer | null = null;

  constructor(
    values: Template[],
    hash: number,
    readonly index: number,
  ) {
    super(values, hash);
  }
}

/** The search of `reader` has taken answers from a table that was not complete. */
export class Dependency {
  /** How many answers all its calls had taken in the last search. */
  seen = 0;
  /** The same in the search that is under way. */
  seenNow = Infinity;
  /** The calls that have not got to the end of the answers, perhaps because of a cut. */
  open = 0;
  /** The search that those two counts are from. */
  search: object | null = null;
  /** An incomplete table has been called after one of these answers, so an old one may still lead to something new. */
  isFollowed = false;
  isWaiting = false;

  constructor(readonly reader: Table) {}
}

/** What a table needs only until it is complete. */
export class Progress {
  /** The lowest place of a table that it depends on. */
  low: number;
  /** A table that has grown since this one's search ran out of its answers. */
  grown: Table | null = null;
  dependencies: Map<Table, Dependency> | null = null;
  /** The readers that have had all its answers so far. */
  waiting: Dependency[] | null = null;
  /** Those that have called an incomplete table. */
  clauses: Clause[] | null = null;

  /** @param place where it stands among the incomplete tables of `evaluation` */
  constructor(
    readonly evaluation: Evaluation,
    readonly place: number,
    /** Over the table's own list. */
    readonly known: RowSet<Answer>,
  ) {
    this.low = place;
  }
}

export class Table implements TableView {
  /** It only grows. */
  readonly answers: Answer[] = [];
  /** Once it is complete, the answers that have not been replaced. */
  final: readonly Answer[] | null = null;
  /** Null once it is complete, or has been given up. */
  progress: Progress | null = null;
  bytes = 0;

  /**
   * @param site that of the first call
   * @param variables how many the call has. The moded arguments are the last of them.
   */
  constructor(
    readonly site: CallSite,
    readonly args: readonly Template[],
    readonly variables: number,
    readonly modes: Modes,
    readonly generation: number,
  ) {}

  /** A call without variables can have only one answer. */
  get isFull(): boolean {
    return this.variables === 0 && this.answers.length > 0;
  }

  instance(answer?: TableAnswer): Term {
    const frame: Frame = answer ? instantiateAll((answer as Answer).values, []) : [];
    return this.site.functor.of(instantiateAll(this.args, frame));
  }
}
