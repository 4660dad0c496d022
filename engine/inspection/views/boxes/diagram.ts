// The boxes that control is in at one step, each with a row for each of its clauses.

import { skipSilent, subgoalTerm, type Goal } from "../../../core/machine/goal.ts";
import { siteTerm, type Body, type Site } from "../../../core/program/body.ts";
import type { Clause } from "../../../core/program/clause.ts";
import { instantiateAll, type Frame } from "../../../core/program/template.ts";
import { nodeKey, type Node, type Step } from "../../record/record.ts";
import { isInLibrary } from "../../record/subgoals.ts";
import type { WriteOptions } from "../../../core/syntax/writer.ts";
import { countWhile } from "../../../core/terms/search.ts";
import { clausesAt, placeOf, rangeOf, type Place } from "../places.ts";
import type { Printer } from "../printer.ts";
import { code, codeOf, counted, type Code } from "../../../session/prose.ts";
import type { Box, Calls, PortName } from "./calls.ts";
import { Commit } from "../../../core/machine/control.ts";

/** Something with four ports. */
export interface BoxElement extends Place {
  /** A `head` is the unification with a clause's head, and a `commit` the arrow of an if-then-else. */
  readonly kind: "box" | "head" | "cut" | "commit" | "branches" | "more";
  readonly text: Code;
  /** Its text where room is short. */
  readonly brief?: Code;
  /** Set if the token can be here. */
  readonly key?: string;
  /** The number of a box that has been called. */
  readonly number?: number;
  /** For an open box or for branches: the ways through, in the order in which they are tried. */
  readonly rows?: readonly BoxRow[];
}

export interface BoxRow {
  readonly parts: readonly BoxElement[];
  readonly isCurrent: boolean;
}

export interface TokenPosition {
  readonly key: string;
  readonly port: PortName | "inside";
}

export interface BoxesView {
  /** The box that the token is at and those around it, from the inside out. Each holds the one before. */
  readonly levels: readonly BoxElement[];
  /** The ports that this step passes. The token stays at the last. */
  readonly way: readonly TokenPosition[];
}

const LEVELS = 4;
const ROWS = 6;
const PARTS = 12;
const NESTING = 6;
const ROOM = 26;
const TITLE_ROOM = 44;
const QUERY = "query";

const boxKey = (box: Box | null) => (box ? `box-${box.number}` : QUERY);

/** How the sites of one row are written, and the box among them that control is in. */
interface Context {
  readonly frame: Frame;
  readonly writing: WriteOptions;
  readonly inner: Inner | null;
}

interface Inner {
  readonly site: Site;
  readonly part: BoxElement;
  isPlaced: boolean;
}

export function boxesAt(step: Step, calls: Calls, printer: Printer): BoxesView | null {
  return calls.readTo(step.number) ? new Diagram(step, calls, printer).view() : null;
}

class Diagram {
  constructor(
    private readonly step: Step,
    private readonly calls: Calls,
    private readonly printer: Printer,
  ) {}

  view(): BoxesView {
    const { step, calls } = this;
    const { site } = skipSilent(step.node.goal);
    const end = calls.countTo(step.number);
    // At the end of an inner search the token is still at the exit of its last goal.
    const lingers = site.kind === "scope-end" && !(site instanceof Commit) && step.name === "S1";
    const passed = calls.portEvents.slice(
      Math.max(0, end - 2 * LEVELS, lingers ? end - 1 : calls.countTo(step.number - 1)),
      end,
    );
    const way: TokenPosition[] = passed.map(({ box, port }) => ({ key: boxKey(box), port }));
    const active = calls.activeAfter[step.number];
    const rest = this.restingSpot(active, way.length > 0);
    const subject = (rest ? null : passed.at(-1)?.box) ?? active;

    const levels: BoxElement[] = [];
    let inner: Inner | null = null;
    for (let box = subject; levels.length < LEVELS; box = box.parent) {
      const part: BoxElement = box ? this.boxPart(box, inner) : this.queryPart(inner);
      levels.push(part);
      if (!box) break;
      inner = { site: box.site, part, isPlaced: false };
    }
    return { levels, way: rest ? [...way, rest] : way };
  }

  /** Where the token ends up, if that is no port of a called box. */
  private restingSpot(active: Box | null, hasPassed: boolean): TokenPosition | null {
    const { number, name, next, reached, raised, alternative, node } = this.step;
    if (name === null) return { key: QUERY, port: "call" };
    if (name === "S6") return { key: QUERY, port: "exit" };
    const hasEndedInError = this.printer.record.steps[number - 1].raised?.catcher === null;
    if (!reached)
      return hasPassed && raised
        ? null
        : { key: QUERY, port: raised || hasEndedInError ? "exception" : "fail" };
    if (alternative?.clause && name !== "S1" && active?.node === node)
      return {
        key: `${boxKey(active)}-head`,
        port: name !== "S3" ? "call" : next === "S1" ? "exit" : "fail",
      };
    if (hasPassed) return null;
    const { site } = skipSilent(node.goal);
    const port =
      name === "S1" || name === "S2" ? "call" : next === "S1" && site.kind === "call" ? "exit" : "inside";
    return site.kind === "answer" ? { key: QUERY, port: "inside" } : { key: "site", port };
  }

  private queryPart(inner: Inner | null): BoxElement {
    const [root] = this.printer.record.nodes;
    return {
      kind: "box",
      key: QUERY,
      text: code(this.printer.record.world.notation.hasPrimes ? "query" : "?-"),
      rows: [this.rowOfCells(root, root.goal, null, inner)],
      step: 0,
    };
  }

  private boxPart(box: Box, inner: Inner | null): BoxElement {
    const { step, printer } = this;
    const last = this.calls.portEvents[this.calls.countTo(step.number) - 1];
    const at =
      last.box === box && last.step === step.number && !step.alternative?.clause
        ? last.at
        : (step.reached ?? step.node);
    const rows = this.rowsOf(box, inner);
    return {
      ...placeOf(box.node),
      range: rangeOf(box.site),
      kind: "box",
      key: boxKey(box),
      number: box.number,
      text: printer.term(box.goal, at, rows ? TITLE_ROOM : ROOM),
      brief: printer.term(box.goal, at, ROOM / 2),
      rows,
    };
  }

  private rowsOf(box: Box, inner: Inner | null): BoxRow[] | undefined {
    const { printer } = this;
    const { node, site } = box;
    const cell = skipSilent(node.goal);
    const clauses = cell.site === site ? clausesAt(node, printer.record) : null;
    if (clauses?.length) return this.clauseRows(box, clauses, inner);
    if (site.kind === "not")
      return [this.row(site.condition, { frame: cell.args, writing: printer.writing(node, ROOM), inner })];
    if (site.kind === "call" && site.loop)
      return [this.row(site.loop.body, { ...printer.source(site.loop.slotNames, node, ROOM), inner })];
    const started = node.outcomes.find(({ number }) => number <= this.step.number)?.reached;
    const row =
      started?.parent === node && !box.isLibrary && cell.site === site
        ? this.rowOfCells(started, started.goal, cell.next, inner)
        : { parts: inner ? [inner.part] : [], isCurrent: true };
    return row.parts.length > 0 ? [row] : undefined;
  }

  private clauseRows(box: Box, clauses: Clause[], inner: Inner | null): BoxRow[] {
    const { step, printer } = this;
    const { node } = box;
    const { outcomes } = node;
    const { alternative } =
      step.node === node
        ? step
        : (outcomes[countWhile(outcomes, ({ number }) => number <= step.number) - 1] ?? step);
    const current = alternative?.clause ? clauses.indexOf(alternative.clause) : -1;
    const first = Math.max(0, Math.min(current - 2, clauses.length - ROWS));
    const more = (count: number): BoxRow[] =>
      count > 0
        ? [{ parts: [{ kind: "more", text: code(counted(count, "clause")) }], isCurrent: false }]
        : [];
    const rows = clauses.slice(first, first + ROWS).map((clause, i): BoxRow => {
      const isCurrent = first + i === current;
      const { frame, writing } = printer.source(clause.variableNames, node, ROOM);
      const head: BoxElement = {
        kind: "head",
        key: isCurrent ? `${boxKey(box)}-head` : undefined,
        text: [
          ...code(`#${clause.number} `),
          ...codeOf(clause.functor.of(instantiateAll(clause.head, frame)), writing),
        ],
        brief: code(`#${clause.number}`),
        range: clause.range,
        node: isCurrent ? nodeKey(node) : undefined,
      };
      const { parts } = this.row(clause.body, { frame, writing, inner: isCurrent ? inner : null });
      return { parts: [head, ...parts], isCurrent };
    });
    return [...more(first), ...rows, ...more(clauses.length - first - ROWS)];
  }

  /** The subgoals that a built-in, or the query, has put into Goal. */
  private rowOfCells(node: Node, first: Goal, end: Goal | null, inner: Inner | null): BoxRow {
    const writing = this.printer.writing(node, ROOM);
    const parts: BoxElement[] = [];
    for (let cell: Goal | null = first; cell && cell !== end; cell = cell.next) {
      const { site, args } = cell;
      if (site.kind === "answer" || site.kind === "scope-end" || isInLibrary(cell)) continue;
      const text = () => codeOf(subgoalTerm(cell as Goal), writing);
      parts.push(this.part(site, { frame: args, writing, inner }, 0, text));
    }
    return finished(parts, inner);
  }

  private row(body: Body, context: Context): BoxRow {
    return finished(
      body.map((site) => this.part(site, context, 0)),
      context.inner,
    );
  }

  private part(
    site: Site,
    context: Context,
    nesting: number,
    text = () => codeOf(siteTerm(site, context.frame), context.writing),
  ): BoxElement {
    const { inner } = context;
    if (inner?.site === site) return ((inner.isPlaced = true), inner.part);
    const current = skipSilent(this.step.node.goal).site;
    // A box that holds another has the same sites if it is recursive, and the token is not at those.
    const isAt = (wanted: Site | undefined) => !inner && wanted === site;
    const key = isAt(current as Site) ? "site" : undefined;
    const range = rangeOf(site);
    const parts = (body: Body) => body.map((each) => this.part(each, context, nesting + 1));
    const rows = (ways: BoxElement[][]): BoxElement => ({
      kind: "branches",
      text: [],
      key,
      rows: ways.map((way) => ({ parts: way, isCurrent: true })),
    });
    if (site.kind === "or" && nesting < NESTING) return rows(site.branches.map(parts));
    if (site.kind === "if" && nesting < NESTING) {
      const isCommitting = current.kind === "scope-end" && isAt(current.opener.site as Site);
      const commit: BoxElement = {
        kind: "commit",
        text: code(site.arrow.functor.name),
        key: isCommitting ? "site" : undefined,
      };
      return rows([
        [...parts(site.condition), commit, ...parts(site.then)],
        ...(site.otherwise ? [parts(site.otherwise)] : []),
      ]);
    }
    if (site.kind === "not" && site.isImplied)
      return { ...rows([parts(site.condition)]), kind: "box", text: this.printer.negation };
    return {
      kind: site.kind === "call" && site.functor.name === "!" ? "cut" : "box",
      text: text(),
      key,
      range,
    };
  }
}

/** Puts in a box that the text does not have, such as a woken goal, and shortens a long row around the token. */
function finished(all: BoxElement[], inner: Inner | null): BoxRow {
  const parts = inner && !inner.isPlaced ? [inner.part, ...all] : all;
  const first = Math.max(0, Math.min(parts.findIndex(({ key }) => key) - 2, parts.length - PARTS));
  const more = (count: number): BoxElement[] =>
    count > 0 ? [{ kind: "more", text: code(counted(count, "goal")) }] : [];
  return {
    parts: [...more(first), ...parts.slice(first, first + PARTS), ...more(parts.length - first - PARTS)],
    isCurrent: true,
  };
}
