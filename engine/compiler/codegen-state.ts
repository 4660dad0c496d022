// What is known at one place in the code that is being generated, and the code that makes and reads terms there.

import { Pattern, Slot, type Template } from "../core/program/template.ts";
import { BYTES } from "../core/terms/heap.ts";
import { INLINE_ARGUMENTS, Var, type Functor } from "../core/terms/term.ts";
import type { CallSite } from "../core/program/body.ts";
import { BlamedCall } from "./blame.ts";
import { slotsIn } from "./flow.ts";
import type { PendingChoice } from "./pending.ts";
import type { FunctionSource } from "./source.ts";

export function argumentIn(compound: string, { arity }: Functor, index: number): string {
  if (index < 2) return `${compound}.${index === 0 ? "first" : "second"}`;
  return arity > INLINE_ARGUMENTS ? `${compound}.more[${index}]` : `${compound}.more`;
}

export function dereferencing(local: string): string {
  return `while (${local}.constructor === Var && ${local}.value !== null) ${local} = ${local}.value;`;
}

export class CodegenState {
  /** For each slot that has a value, the JavaScript variable that holds it. */
  names = new Map<number, string>();
  /** The variables that hold no bound Prolog variable, as long as nothing is bound. */
  dereferenced = new Set<string>();
  pending: PendingChoice | null = null;
  /** Something has been bound since the last look for woken goals. */
  mayHaveWoken = false;
  /** Not yet added to the counters. */
  inferences = 0;
  bytes = 0;
  /** The built-in that an error is blamed on. */
  culprit: CallSite | null = null;

  /** @param checksBindings a binding may wake goals, or need the occurs check */
  constructor(
    readonly source: FunctionSource,
    readonly checksBindings: boolean,
  ) {}

  fork(): CodegenState {
    return Object.assign(new CodegenState(this.source, this.checksBindings), this, {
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

  /** To go before whatever may raise an error, in an expression. It sets the fields itself, as V8 inlines only so many calls. */
  blame(): string {
    const { culprit, names, source } = this;
    const slots = slotsIn(culprit?.args ?? []).filter((slot) => names.has(slot));
    const kept = slots.map((slot, i) => `, blamed[${i}] = ${names.get(slot)}`).join("");
    const call = culprit && new BlamedCall(culprit, slots);
    return `search.goal = next, step.culprit = ${source.constant(call)}${kept}, S.owed = ${this.inferences}`;
  }

  /** For an expression that may bind variables out of line. */
  binding(expression: string): string {
    this.mayHaveWoken = this.checksBindings;
    return this.pending?.widened(expression) ?? expression;
  }

  /** Statements, and no call: V8 inlines only so much into one function. */
  bind(variable: string, value: string): string {
    this.mayHaveWoken = this.checksBindings;
    return `{ ${variable}.value = ${value}; ${this.checksBindings ? `if (${variable}.attributes !== null) woken.push(${variable});` : ""}
if (${variable}.id < T.boundary) TE.push(${variable}); ${this.pending ? `else ${this.pending.note(variable)}` : ""} }`;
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
    const [first, second = "0", third = "0"] = args;
    if (args.length <= INLINE_ARGUMENTS)
      return `new Struct(${source.constant(template.functor)}, ${first}, ${second}, ${third})`;
    const all = source.local();
    return `(${all} = arrayOf(${args}), new Struct(${source.constant(template.functor)}, ${all}[0], ${all}[1], ${all}))`;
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
    this.source.add(`${local} = ${expression}; ${dereferencing(local)}`);
    return local;
  }

  /** The dereferenced value of a template. */
  value(template: Template): string {
    const built = this.held(this.build(template));
    if (template instanceof Var) return this.deref(built);
    if (!(template instanceof Slot)) return built;
    const name = this.deref(built);
    this.names.set(template.index, name);
    this.dereferenced.add(name);
    return name;
  }

  isNew(template: Template): template is Slot {
    return template instanceof Slot && !this.names.has(template.index);
  }
}
