// The four-port trace, as lines.

import type { Node } from "../../record/record.ts";
import { writeTerm } from "../../../core/syntax/writer.ts";
import { countWhile } from "../../../core/terms/search.ts";
import { functorOf, type Functor } from "../../../core/terms/term.ts";
import { placeOf, rangeOf, type Place } from "../places.ts";
import { predicateName, type Printer } from "../printer.ts";
import { TextBudget } from "../text-budget.ts";
import type { Code } from "../../../session/prose.ts";
import type { Box, Calls, PortEvent, PortName } from "./calls.ts";

export interface Port {
  port: PortName;
  /** Boxes are numbered from 1 in the order of their calls. */
  box: number;
  depth: number;
  /** Fail shows the goal as it was called, and Redo as it last exited. */
  goal: string;
  /** In an exit: whether it leaves a choice point inside. Only such a box is redone. */
  open?: boolean;
}

const ROOM_IN_A_LINE = 160;

export function portTable(calls: Calls, printer: Printer, until = printer.record.length): Port[] {
  const budget = new TextBudget();
  return calls.portEvents.slice(0, calls.countTo(until)).map(({ port, box, at, isOpen }) => ({
    port,
    box: box.number,
    depth: box.depth,
    goal: budget.spend(writeTerm(box.goal, printer.writing(at, budget.room))),
    ...(port === "exit" && { open: isOpen }),
  }));
}

export interface TraceFilter {
  readonly predicate: string | null;
  readonly ports: readonly PortName[];
  readonly isToAnswersOnly: boolean;
}

export interface TraceLine extends Place {
  readonly step: number;
  readonly text: Code;
  /** Missing in a line that reports an answer. */
  readonly portEvent?: Omit<Port, "goal">;
}

export interface TraceView {
  readonly total: number;
  /** How many lines there are up to the cursor. */
  readonly reached: number;
  readonly first: number;
  readonly lines: readonly TraceLine[];
  readonly predicates: readonly string[];
  readonly isCutShort: boolean;
}

export interface TraceRequest {
  readonly filter: TraceFilter;
  /** The last step to list. */
  readonly until: number;
  readonly first: number;
  readonly count: number;
}

/** A number stands for the answer of that step. */
type Entry = PortEvent | number;
const stepOf = (entry: Entry) => (typeof entry === "number" ? entry : entry.step);

export class Trace {
  private listed = { key: "", entries: [] as Entry[], predicates: [] as string[] };

  constructor(
    private readonly calls: Calls,
    private readonly printer: Printer,
  ) {}

  view(cursor: number, { filter, until, first, count }: TraceRequest): TraceView {
    const key = JSON.stringify([filter, until]);
    if (key !== this.listed.key) this.listed = { key, ...this.list(filter, until) };
    const { entries, predicates } = this.listed;
    return {
      total: entries.length,
      reached: countWhile(entries, (entry) => stepOf(entry) <= cursor),
      first,
      lines: entries.slice(first, first + count).map((entry) => this.line(entry)),
      predicates,
      isCutShort: !this.calls.readTo(until),
    };
  }

  private list({ predicate, ports, isToAnswersOnly }: TraceFilter, until: number) {
    const { calls } = this;
    const all = calls.portEvents.slice(0, calls.countTo(until));
    const answers = this.printer.record.answerSteps.filter((step) => step <= until && calls.readTo(step));
    const names = new Map<Functor, string>();
    const nameOf = ({ goal }: Box) => {
      const functor = functorOf(goal);
      return names.get(functor) ?? (names.set(functor, predicateName(functor)).get(functor) as string);
    };
    for (const { box } of all) nameOf(box);
    const kept = (isToAnswersOnly ? this.leadingTo(answers, all) : all).filter(
      ({ port, box }) => ports.includes(port) && (predicate === null || nameOf(box) === predicate),
    );
    const entries = (kept as Entry[]).concat(answers).sort((a, b) => stepOf(a) - stepOf(b));
    return { entries, predicates: [...names.values()].sort() };
  }

  /** The exits on the way to an answer, and the calls of their boxes. */
  private leadingTo(answers: number[], portEvents: PortEvent[]): PortEvent[] {
    const ids = answers.map((step) => this.printer.record.steps[step].node.id);
    const leads = ({ id, end }: Node) => (ids[countWhile(ids, (each) => each < id)] ?? Infinity) < end;
    const isUseful = ({ port, at }: PortEvent) => port === "exit" && leads(at);
    const boxes = new Set(portEvents.filter(isUseful).map(({ box }) => box));
    return portEvents.filter((portEvent) =>
      portEvent.port === "call" ? boxes.has(portEvent.box) : isUseful(portEvent),
    );
  }

  private line(entry: Entry): TraceLine {
    const { printer } = this;
    if (typeof entry === "number") {
      const { node } = printer.record.steps[entry];
      return { ...placeOf(node), step: entry, text: printer.answerAt(node, ROOM_IN_A_LINE) };
    }
    const { port, box, step, at, isOpen } = entry;
    return {
      ...placeOf(box.node),
      range: rangeOf(box.site),
      step,
      text: printer.term(box.goal, at, ROOM_IN_A_LINE),
      portEvent: { port, box: box.number, depth: box.depth, open: isOpen },
    };
  }
}
