// Attributes and arguments change in place, so what each was before a step is kept.

import { countWhile } from "../../core/terms/search.ts";
import type { Attributes, Struct, Term, Var } from "../../core/terms/term.ts";
import type { ChangeWatcher } from "../../core/terms/trail.ts";

interface Before<Value> {
  readonly step: number;
  readonly value: Value;
}

interface ArgumentHistory {
  readonly changes: (Before<Term> & { readonly index: number })[];
  /** The step at which each argument was last noted. */
  readonly noted: Map<number, number>;
  /** The version that was last asked for. One term must stay one object, or a cycle in it would not be seen. */
  latest?: { readonly count: number; readonly term: Struct };
}

export class ChangeHistory implements ChangeWatcher {
  size = 0;
  private readonly attributes = new WeakMap<Var, Before<Attributes | null>[]>();
  private readonly arguments = new WeakMap<Struct, ArgumentHistory>();
  private hasArguments = false;

  /** @param now the step that is being taken. It stays the same once the record is full, so only first changes are kept then. */
  constructor(private readonly now: () => number) {}

  beforeAttributes(variable: Var): void {
    const history = this.attributes.get(variable) ?? [];
    if (history.at(-1)?.step === this.now()) return;
    history.push({ step: this.now(), value: variable.attributes });
    this.attributes.set(variable, history);
    this.size++;
  }

  beforeArgument(term: Struct, index: number): void {
    const history: ArgumentHistory = this.arguments.get(term) ?? { changes: [], noted: new Map() };
    if (history.noted.get(index) === this.now()) return;
    history.noted.set(index, this.now());
    history.changes.push({ step: this.now(), index, value: term.arg(index) });
    this.arguments.set(term, history);
    this.hasArguments = true;
    this.size++;
  }

  attributesAt(variable: Var, step: number): Attributes | null {
    const history = this.attributes.get(variable) ?? [];
    const later = history.at(countWhile(history, (change) => change.step <= step));
    return later ? later.value : variable.attributes;
  }

  /** The compound with the arguments that it had after this step. */
  versionAt(term: Struct, step: number): Struct {
    const history = this.hasArguments ? this.arguments.get(term) : undefined;
    if (!history) return term;
    const count = countWhile(history.changes, (change) => change.step <= step);
    if (count === history.changes.length) return term;
    if (history.latest?.count !== count) {
      const version = term.clone();
      for (const { index, value } of history.changes.slice(count).reverse()) version.setArg(index, value);
      history.latest = { count, term: version };
    }
    return history.latest.term;
  }
}
