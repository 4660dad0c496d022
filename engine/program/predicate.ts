import { deref, Float, Str, Var, type Functor, type Term } from "../terms/term.ts";
import { Candidates, Chain } from "./chain.ts";
import type { Clause } from "./clause.ts";
import { isCompound, Slot, type Template } from "./template.ts";

/** What indexing sees of an argument: its constant or its principal functor. Null for a variable. */
export function keyOf(argument: Template | undefined): unknown {
  if (argument === undefined || argument instanceof Slot || argument instanceof Var) return null;
  if (argument instanceof Float) return `${argument.value}`;
  if (argument instanceof Str) return `"${argument.text}`;
  return isCompound(argument) ? argument.functor : argument;
}

export type Keying = typeof keyOf;

export class Predicate {
  isDynamic = false;
  isDiscontiguous = false;
  /** Something has been made from its clauses as they are now. */
  isWatched = false;
  private readonly all = new Chain();
  /** The clauses with a variable as first argument, which are candidates for every key. */
  private readonly unkeyed = new Chain();
  private readonly keyed = new Map<unknown, Chain>();
  /** How many clauses it has ever had. */
  added = 0;

  constructor(
    readonly functor: Functor,
    readonly inLibrary: boolean,
    readonly keyOf: Keying,
  ) {}

  add(clause: Clause, where: "first" | "last"): void {
    clause.number = ++this.added;
    clause.order = where === "first" ? -this.added : this.added;
    const key = this.keyOf(clause.head[0]);
    if (key !== null && !this.keyed.has(key)) this.keyed.set(key, new Chain());
    for (const chain of [this.all, this.keyed.get(key) ?? this.unkeyed]) {
      if (where === "first") chain.prepend(clause);
      else chain.append(clause);
    }
  }

  noteDeath(clause: Clause): void {
    const key = this.keyOf(clause.head[0]);
    const chain = this.keyed.get(key) ?? this.unkeyed;
    this.all.noteDeath();
    chain.noteDeath();
    if (!chain.first) this.keyed.delete(key);
  }

  get size(): number {
    return this.all.living;
  }

  clauses(): Clause[] {
    return this.all.clauses();
  }

  everyClause(generation: number): Candidates | null {
    return Candidates.from(this.all.first, null, generation);
  }

  /** The clauses that first-argument indexing cannot rule out for a goal with these arguments. */
  indexed(args: readonly Term[], generation: number): Candidates | null {
    const key = args.length === 0 ? null : this.keyOf(deref(args[0]));
    if (key === null) return this.everyClause(generation);
    return Candidates.from(this.keyed.get(key)?.first ?? null, this.unkeyed.first, generation);
  }
}
