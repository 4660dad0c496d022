// What is known at one place in the code that is being generated, and the code for terms there.

import { Pattern, Slot, type Template } from "../program/template.ts";
import { BYTES } from "../terms/heap.ts";
import { Atom, type Functor } from "../terms/term.ts";
import { slotsIn } from "./flow.ts";
import type { Source } from "./source.ts";

/** A choice whose entry has not been pushed, in the hope that a test fails or a cut comes first. */
export interface PendingChoice {
  readonly slot: number;
  /** Leaves for the alternative. */
  readonly leave: () => string;
  readonly push: () => string;
  /** Makes the bindings so far undoable. Tests come before it where they can. */
  readonly protect: string;
  readonly drop: string;
}

export class Path {
  /** For each slot that has a value, the JavaScript variable that holds it. */
  names = new Map<number, string>();
  /** The variables that hold no bound Prolog variable, as long as nothing is bound; and those that are known to hold numbers. */
  dereferenced = new Set<string>();
  pending: PendingChoice | null = null;
  isProtected = false;
  /** Something has been bound since the last look for woken goals. */
  mayHaveWoken = false;
  /** Not yet added to the counters. */
  inferences = 0;
  bytes = 0;
  /** The built-in that an error is blamed on. */
  culprit: Functor | null = null;

  constructor(readonly source: Source) {}

  fork(): Path {
    return Object.assign(new Path(this.source), this, {
      names: new Map(this.names),
      dereferenced: new Set(this.dereferenced),
    });
  }

  /** The statements that bring the counters up to date. */
  counted(): string {
    return (
      (this.inferences > 0 ? `S.fuel -= ${this.inferences};` : "") +
      (this.bytes > 0 ? `S.bytes += ${this.bytes};` : "")
    );
  }

  flush(): void {
    this.source.add(this.counted());
    this.inferences = this.bytes = 0;
  }

  failure(): string {
    return `{ ${this.counted()} ${this.pending ? this.pending.leave() : "return null;"} }`;
  }

  /** To go before whatever may raise an error, in an expression. */
  blame(): string {
    return `M.goal = next, M.running = ${this.source.constant(this.culprit)}, S.owed = ${this.inferences}`;
  }

  willBind(): void {
    if (this.pending && !this.isProtected) this.source.add(this.pending.protect);
    this.isProtected = this.mayHaveWoken = true;
  }

  /** An expression that makes the term. It makes new variables from the left, as the plain reducer does. */
  build(template: Template): string {
    const { source, names } = this;
    if (template instanceof Slot) {
      const known = names.get(template.index);
      if (known) return known;
      names.set(template.index, source.local());
      this.bytes += BYTES.variable;
      return `(${names.get(template.index)} = new Var())`;
    }
    if (!(template instanceof Pattern)) return source.constant(template);
    const args = template.args.map((arg) => this.build(arg));
    this.bytes +=
      template.bytes -
      template.args.reduce<number>((sum, arg) => sum + (arg instanceof Pattern ? arg.bytes : 0), 0);
    return `new Struct(${source.constant(template.functor)}, ${args.length > 2 ? `[${args}], 0, 0` : `null, ${args[0]}, ${args[1] ?? 0}`})`;
  }

  /**
   * The plain reducer makes all variables of a clause at once. Compiled code waits, but only until other variables could
   * be made or a choice could be taken again, since their age and their identity show in sorting and in output.
   */
  makeVariables(slots: Iterable<number>): void {
    const missing = [...slots].filter((slot) => !this.names.has(slot)).sort((a, b) => a - b);
    for (const slot of missing) this.source.add(`${this.build(new Slot(slot))};`);
  }

  /** A variable that holds the value of the expression. */
  held(expression: string): string {
    if (/^\w+$/.test(expression)) return expression;
    const local = this.source.local();
    this.source.add(`${local} = ${expression};`);
    return local;
  }

  /** The original is left as it is, since backtracking may undo a binding that this has followed. */
  deref(expression: string): string {
    if (this.dereferenced.has(expression)) return expression;
    const local = this.source.local();
    this.source.add(
      `${local} = ${expression}; while (${local}.constructor === Var && ${local}.value !== null) ${local} = ${local}.value;`,
    );
    return local;
  }

  /** The dereferenced value of a template. */
  value(template: Template): string {
    const built = this.held(this.build(template));
    if (!(template instanceof Slot)) return built;
    const name = this.deref(built);
    this.names.set(template.index, name);
    this.dereferenced.add(name);
    return name;
  }

  isNew(template: Template): template is Slot {
    return template instanceof Slot && !this.names.has(template.index);
  }

  unify(expression: string, template: Template): void {
    if (this.isNew(template)) return void this.names.set(template.index, this.held(expression));
    this.willBind();
    const targets = new Map(slotsIn([template]).map((slot) => [slot, this.source.local()]));
    this.match(expression, template, targets);
    this.dereferenced.clear();
  }

  /** A new variable goes to its target, whether it is read from a compound or made for one. */
  private match(expression: string, template: Template, targets: Map<number, string>): void {
    const { source } = this;
    const general = (other: string) => `(T.occursCheck !== false && (${this.blame()}), unify(${other}, T))`;
    if (this.isNew(template)) {
      this.names.set(template.index, targets.get(template.index) as string);
      return source.add(`${targets.get(template.index)} = ${expression};`);
    }
    if (!(template instanceof Pattern || template instanceof Atom || typeof template === "number"))
      return source.add(`if (!${general(`${expression}, ${this.build(template)}`)}) ${this.failure()}`);

    const term = this.deref(expression);
    this.dereferenced.clear();
    if (!(template instanceof Pattern)) {
      const wanted = source.constant(template);
      return source.add(
        `if (${term} !== ${wanted}) { if (${term}.constructor === Var) T.bind(${term}, ${wanted}); else ${this.failure()} }`,
      );
    }
    const writing = this.fork();
    const fresh = [...new Set(slotsIn([template]))].filter((slot) => !this.names.has(slot));
    const isAllFresh = slotsIn([template]).every((slot) => fresh.includes(slot));
    source.add(`if (${term}.constructor === Var) {`);
    for (const slot of fresh) {
      writing.names.set(slot, targets.get(slot) as string);
      source.add(`${targets.get(slot)} = new Var();`);
    }
    const built = writing.held(writing.build(template));
    source.add(`S.bytes += ${template.bytes + fresh.length * BYTES.variable};`);
    if (!isAllFresh)
      source.add(
        `if (T.occursCheck !== false) { if (!${general(`${term}, ${built}`)}) ${this.failure()} } else`,
      );
    source.add(
      `T.bind(${term}, ${built});`,
      `} else if (${term}.functor === ${source.constant(template.functor)}) {`,
    );
    template.args.forEach((arg, i) =>
      this.match(i < 2 ? `${term}.${i === 0 ? "first" : "second"}` : `${term}.many[${i}]`, arg, targets),
    );
    source.add(`} else ${this.failure()}`);
  }
}
