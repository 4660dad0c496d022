// Unification of lists with segments, from the four properties of lists in Zsuzsa Farkas's paper.

import type { Unifier } from "../../core/machine/unifiers.ts";
import { SEGMENT } from "../../core/terms/patterns.ts";
import { CONS, NIL } from "../../core/terms/symbols.ts";
import {
  Atom,
  match,
  sameConstant,
  Struct,
  Var,
  variableClock,
  type Resolve,
  type Term,
} from "../../core/terms/term.ts";
import type { Trail } from "../../core/terms/trail.ts";
import { someSubterm } from "../../core/terms/walk.ts";
import { Cases, SideBindings, solutions, type Progress } from "../search.ts";
import { cons, leadingSegment, opened, segmentThen } from "./segments.ts";
import { listOf } from "../../core/terms/list.ts";

/** Stands for the elements of a variable that may not be bound, so only a segment can take it. */
export const FIXED_RUN = new Atom("run").functor(1);

export interface ListUnifier extends Unifier {
  /** Two segments have met on the way to it, so another unifier may be more general. */
  readonly mayBeRedundant: boolean;
}

type Equations = { readonly left: Term; readonly right: Term; readonly next: Equations } | null;

interface Task {
  readonly todo: Equations;
  /** Those that need a case split wait until no others are left, as the others may settle them. */
  readonly held: Equations;
  readonly later: Equations;
}

/** A list that starts with an unbound segment. */
interface Run {
  readonly variable: Var;
  readonly rest: Term;
}

/** The unbound variables that have stood as segments, and so take only lists. */
const listVariables = new WeakSet<Var>();
/** After this many pairs of compounds, the terms may be cyclic. */
const SHORT = 1000;

const isList = (term: Term) => term === NIL || match(term, CONS) !== null;

export class Unification {
  /** A compound is linked to one that it is being unified with, and a tag stands for a segment that may not be empty. */
  private readonly bindings = new SideBindings<Term | { nonEmpty: Var | null }, Term>();
  private compounds = 0;
  private readonly clock = variableClock();
  private readonly segments: Term[] = [];
  /** The right side's own variables. They cannot occur on the left until one from there is bound to a compound. */
  private readonly isolated = new Set<Var>();

  constructor(
    private readonly lefts: Term[],
    private readonly rights: Term[],
    private readonly past: Resolve,
    private readonly occursCheck: boolean,
  ) {
    const note = (term: Term) => {
      this.segments.push(...(match(term, SEGMENT) ?? []));
      return false;
    };
    // Bindings are not followed, so this sees only what the clause or the query spells out.
    someSubterm([...lefts, ...rights], note, (term) => term);
  }

  /** To be called if the right side is a freshly renamed head. */
  isolate(): this {
    someSubterm(this.rights, (term) => term instanceof Var && !this.isolated.add(term));
    return this;
  }

  all(): Generator<ListUnifier | number> {
    const todo = this.lefts.reduceRight<Equations>(
      (next, left, i) => ({ left, right: this.rights[i], next }),
      null,
    );
    return solutions<Task, ListUnifier>(
      { todo, held: null, later: null },
      (task) => this.advance(task),
      this.bindings,
      () => this.result(),
    );
  }

  private readonly resolve: Resolve = (given) => {
    let term = this.past(given);
    while (term instanceof Var && this.bindings.has(term)) term = this.past(this.bindings.get(term) as Term);
    return term;
  };

  private result(): ListUnifier | null {
    const bindings = new Map<Var, Term>();
    const lists = [...this.segments];
    let mayBeRedundant = false;
    for (const [key, value] of this.bindings) {
      if (key instanceof Var) {
        bindings.set(key, value);
        if (listVariables.has(key)) lists.push(key);
      } else if (typeof key === "object" && "nonEmpty" in key) {
        mayBeRedundant = true;
        if (key.nonEmpty && opened(key.nonEmpty, this.resolve) === NIL) return null;
      }
    }
    const values = lists.map(this.resolve);
    if (!values.every((value) => value instanceof Var || isList(value))) return null;
    const commit = (trail: Trail) => {
      for (const value of values) {
        if (!(value instanceof Var) || listVariables.has(value)) continue;
        listVariables.add(value);
        trail.onUndo(() => listVariables.delete(value));
      }
    };
    return { bindings, commit, mayBeRedundant };
  }

  private advance(task: Task): Progress<Task> {
    let { todo, held, later } = task;
    const maySplit = todo === null;
    if (todo === null) {
      for (; held; held = held.next) later = { ...held, next: later };
      if (later === null) return "solved";
      [todo, later] = [{ ...later, next: null }, later.next];
    }
    const { next } = todo;
    const then = (...pairs: Term[][]): Task => ({
      todo: pairs.reduceRight<Equations>((next, [left, right]) => ({ left, right, next }), next),
      held,
      later,
    });
    const [a, b] = [opened(todo.left, this.resolve), opened(todo.right, this.resolve)];
    if (a === b) return then();
    const [ours, theirs] = [this.runOf(a), this.runOf(b)];
    if (ours === "invalid" || theirs === "invalid") return "failed";

    // A variable, or a list that is one segment, takes the other side whole. Of two, the younger is bound.
    const [x, y] = [ours, theirs].map((run) => (run?.rest === NIL ? run.variable : null));
    if (x && y)
      return x === y ? then() : (this.bindings.bind(x.id > y.id ? x : y, x.id > y.id ? y : x), then());
    if (x) return a === x || isList(b) ? this.bindWhole(x, b, then) : "failed";
    if (y) return b === y || isList(a) ? this.bindWhole(y, a, then) : "failed";

    if (!ours && !theirs) return this.decompose(a, b, then);
    if (!isList(a) || !isList(b)) return "failed";
    const run = (ours ?? theirs) as Run;
    if (a === NIL || b === NIL) return (this.bindings.bind(run.variable, NIL), then([run.rest, NIL]));
    if (ours?.variable === theirs?.variable) return then([run.rest, (theirs as Run).rest]);
    const counted = ours && theirs ? null : this.byCounting(run, ours ? b : a);
    if (counted)
      return counted === "failed"
        ? counted
        : then(...(ours ? counted : counted.map((pair) => pair.toReversed())));
    if (!maySplit) return { todo: next, held: { left: a, right: b, next: held }, later };
    if (ours && theirs) return new Cases(this.overlaps(ours, theirs, then));
    const oriented = (own: Term, other: Term) => then(ours ? [own, other] : [other, own]);
    return new Cases(this.lengths(run, (ours ? b : a) as Struct, oriented));
  }

  private runOf(term: Term): Run | "invalid" | null {
    if (term instanceof Var) return { variable: term, rest: NIL };
    const variable = leadingSegment(term, this.resolve);
    if (variable === null) return null;
    return variable instanceof Var
      ? { variable, rest: opened((term as Struct).args[1], this.resolve) }
      : "invalid";
  }

  /** A list's only segment has no choice against a list without any. Returns the pairs to unify, or null if it is not so. */
  private byCounting({ variable, rest }: Run, list: Term): Term[][] | "failed" | null {
    // One that a case split has made was asked before, as part of a longer one.
    const after = variable.id < this.clock ? this.cellsOf(rest) : null;
    const cells = after && this.cellsOf(list);
    if (!after || !cells) return null;
    const count = cells.length - after.length;
    if (count < 0) return "failed";
    return [
      [variable, listOf(cells.slice(0, count).map(({ args }) => args[0]))],
      [rest, cells.at(count) ?? NIL],
    ];
  }

  /** Null unless the list is closed and has no segment. */
  private cellsOf(list: Term): Struct[] | null {
    const cells: Struct[] = [];
    for (; match(list, CONS); list = opened((list as Struct).args[1], this.resolve)) {
      if (leadingSegment(list, this.resolve) !== null) return null;
      cells.push(list as Struct);
    }
    return list === NIL ? cells : null;
  }

  private decompose(a: Term, b: Term, then: (...pairs: Term[][]) => Task): Progress<Task> {
    if (!(a instanceof Struct && b instanceof Struct)) return sameConstant(a, b) ? then() : "failed";
    if (a.functor !== b.functor) return "failed";
    if (a.functor === CONS) {
      const [ours, theirs] = [a, b].map(({ args }) => match(this.resolve(args[0]), FIXED_RUN) !== null);
      if (ours !== theirs) return "failed";
    }
    // No list is its own tail, so a cycle through a cell goes on through its element.
    const mayRecur = a.functor !== CONS || match(this.resolve(a.first), CONS) !== null;
    if (mayRecur && ++this.compounds > SHORT) {
      const [ours, theirs] = [this.rootOf(a), this.rootOf(b)];
      if (ours === theirs) return then();
      this.bindings.bind(ours, theirs);
    }
    return then(...a.args.map((arg, i) => [arg, b.args[i]]));
  }

  private rootOf(compound: Term): Term {
    while (this.bindings.has(compound)) compound = this.bindings.get(compound) as Term;
    return compound;
  }

  /** A variable that is a segment of its own value leaves no room for anything else in it. */
  private bindWhole(variable: Var, value: Term, then: (...pairs: Term[][]) => Task): Progress<Task> {
    if (value instanceof Struct && !this.isolated.has(variable)) {
      this.isolated.clear();
      const runs: Term[] = [];
      let [rest, elements] = [value as Term, 0];
      for (let cell = match(rest, CONS); cell; cell = match((rest = opened(cell[1], this.resolve)), CONS)) {
        const run = leadingSegment(rest, this.resolve);
        if (run === null) elements++;
        else runs.push(run);
      }
      if (rest instanceof Var) runs.push(rest);
      const own = runs.indexOf(variable);
      if (own >= 0) return elements > 0 ? "failed" : then(...runs.toSpliced(own, 1).map((run) => [run, NIL]));
      if (!this.admits(variable, value)) return "failed";
    }
    this.bindings.bind(variable, value);
    return then();
  }

  private admits(variable: Var, value: Term): boolean {
    return !this.occursCheck || !someSubterm([value], (part) => part === variable, this.resolve);
  }

  /** Against an element, a segment is empty or starts with that element. */
  private *lengths(
    { variable, rest }: Run,
    list: Struct,
    then: (own: Term, other: Term) => Task,
  ): Generator<Task | "failed"> {
    if (!this.isolated.has(variable)) this.isolated.clear();
    this.bindings.bind(variable, NIL);
    yield then(rest, list);
    const more = new Var();
    if (this.isolated.has(variable)) this.isolated.add(more);
    this.bindings.bind(variable, cons(list.args[0], more));
    yield this.admits(variable, list.args[0]) ? then(segmentThen(more, rest), list.args[1]) : "failed";
  }

  /** Of two segments, one starts with the other. Only the first case lets them be equal, or that would come twice. */
  private *overlaps(ours: Run, theirs: Run, then: (...pairs: Term[][]) => Task): Generator<Task> {
    this.isolated.clear();
    const more = new Var();
    this.bindings.bind({ nonEmpty: null }, NIL);
    this.bindings.bind(theirs.variable, segmentThen(ours.variable, more));
    yield then([ours.rest, segmentThen(more, theirs.rest)]);
    this.bindings.bind({ nonEmpty: more }, NIL);
    this.bindings.bind(ours.variable, segmentThen(theirs.variable, more));
    yield then([segmentThen(more, ours.rest), theirs.rest]);
  }
}
