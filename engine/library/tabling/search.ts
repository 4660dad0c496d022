// One search through the clauses for a table. Each solution is offered to the table, and then fails.

import { call as callGoal } from "../../core/machine/calling.ts";
import { Goal, prependMark } from "../../core/machine/goal.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { TableEnd } from "../../core/machine/tabling.ts";
import type { Clause } from "../../core/program/clause.ts";
import { instantiateAll, type Template } from "../../core/program/template.ts";
import { copyTerm } from "../../core/terms/copy.ts";
import { conjunctionOf } from "../../core/terms/list.ts";
import { isVar, type Term, type Var } from "../../core/terms/term.ts";
import { Numbering, rowBytes } from "./canonical.ts";
import type { Evaluation } from "./evaluation.ts";
import { Answer, type Dependency, type Progress, type Table } from "./table.ts";

const NONE: Term[] = [];

/** Terms of a table for the program to use. It gets copies if it may change them in place. */
export function handedOut(templates: readonly Template[], frame: Term[], { world }: Machine): Term[] {
  const terms = instantiateAll(templates, frame);
  if (!world.database.hasMutableTerms) return terms;
  const own = new Map(frame.filter(isVar).map((variable): [Var, Term] => [variable, variable]));
  return terms.map((term) => copyTerm(term, own));
}

export class Search extends TableEnd {
  /** Whether no earlier search has been down the present branch. */
  isOnNewBranch: boolean;
  /** The last call of an incomplete table on that branch. */
  latest: Dependency | null = null;
  readonly outer: Search | null;

  /** @param variables those of the call, which the search binds */
  constructor(
    readonly evaluation: Evaluation,
    readonly table: Table,
    private readonly variables: Term[],
    readonly clauses: readonly Clause[] | null,
  ) {
    super(evaluation.machine.goal, evaluation.machine.choicePoints.height);
    this.outer = evaluation.search;
    this.isOnNewBranch = clauses === null;
  }

  get call(): Term {
    return this.table.site.functor.of((this.start as Goal).args);
  }

  begin(machine: Machine): true {
    const { table, variables } = this;
    const end = prependMark(this, machine.step.rest);
    this.start = new Goal(table.site, handedOut(table.args, variables, machine), 0, end);
    this.evaluation.search = this;
    machine.step.continueWith(this.start);
    return true;
  }

  apply(machine: Machine): boolean {
    const { table, variables, evaluation } = this;
    const { terms } = evaluation.store;
    const { moded } = table.modes;
    machine.step.blame(table.site.functor, (this.start as Goal).args);
    const numbering = new Numbering();
    const key = terms.allOf(variables, variables.length - moded.length, numbering);
    const hash = terms.hashOf(key);
    const known = (table.progress as Progress).known.find(key, hash);
    if (!known)
      return this.add(key, numbering, hash, moded.length > 0 ? variables.slice(key.length) : NONE, null);
    // A sum must not count one derivation twice.
    if (moded.length === 0 || !this.isOnNewBranch) return this.refuse(known, true);
    return this.merge(key, numbering, known, machine);
  }

  private merge(key: Template[], numbering: Numbering, known: Answer, machine: Machine): boolean {
    const { table, variables } = this;
    const { moded } = table.modes;
    const { hash } = known;
    const olds = handedOut(known.values, numbering.variables.slice(), machine);
    const goals: Term[] = [];
    const merged = new Array<Term>(moded.length);
    let isSame = true;
    for (let i = 0, at = key.length; i < moded.length; i++, at++) {
      merged[i] = moded[i].merge(olds[at], variables[at], goals, machine.world);
      isSame &&= merged[i] === olds[at];
    }
    if (isSame) return this.refuse(known, false);
    if (goals.length === 0) return this.add(key, numbering, hash, merged, known);
    const add = () => this.add(key, numbering, hash, merged, known);
    machine.step.continueWith(
      prependMark(new Merged(this, machine.choicePoints.height, add), machine.step.rest),
    );
    callGoal(machine, conjunctionOf(goals), 0, this.start as Goal);
    return true;
  }

  private refuse(answer: Answer, isDuplicate: boolean): false {
    this.evaluation.events?.push({ kind: "answer-refused", table: this.table, answer, isDuplicate });
    return false;
  }

  private add(key: Template[], numbering: Numbering, hash: number, moded: Term[], old: Answer | null): false {
    const { table, evaluation } = this;
    const { store, machine } = evaluation;
    const values = moded.length > 0 ? key.concat(store.terms.allOf(moded, moded.length, numbering)) : key;
    if (old && values.every((value, i) => value === old.values[i])) return this.refuse(old, false);
    const answer = new Answer(values, hash, table.answers.length);
    (table.progress as Progress).known.add(answer, old?.index);
    if (old) old.replacedBy = answer;
    store.keep(table, rowBytes(values));
    evaluation.noteGrowth(table);
    evaluation.events?.push({ kind: "answer-added", table, answer, replaces: old });
    if (table.isFull) machine.choicePoints.cutTo(this.height);
    return false;
  }
}

/** The end of the goals of `lattice` and `po`, whose first solution counts. */
class Merged extends TableEnd {
  readonly clauses = null;

  constructor(
    private readonly search: Search,
    height: number,
    private readonly add: () => false,
  ) {
    super(search.opener, height);
  }

  get call(): Term {
    return this.search.call;
  }

  apply({ choicePoints }: Machine): boolean {
    choicePoints.cutTo(this.height);
    return this.add();
  }
}
