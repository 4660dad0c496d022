import { Atom, deref, Float, Str, Struct, Var, type Functor, type Term } from "../terms/term.ts";
import { Candidates, Chain } from "./chain.ts";
import type { Clause } from "./clause.ts";
import type { Module } from "./module.ts";
import { isCompound, Slot, type Template } from "./template.ts";

/** What indexing sees of an argument: its constant or its principal functor. Null for a variable. */
export function keyOf(argument: Template | undefined): unknown {
  if (argument === undefined) return null;
  if (typeof argument === "number" || argument.constructor === Atom) return argument;
  if (argument.constructor === Struct) return (argument as Struct).functor;
  if (argument instanceof Slot || argument instanceof Var) return null;
  if (argument instanceof Float) return `${argument.value}`;
  if (argument instanceof Str) return `"${argument.text}`;
  return isCompound(argument) ? argument.functor : argument;
}

export type Keying = typeof keyOf;

/** The clauses by the key of one argument. */
class Index {
  /** Those with a variable there, which are candidates for every key. */
  private readonly unkeyed = new Chain();
  private readonly keyed = new Map<unknown, Chain>();

  constructor(
    private readonly place: number,
    private readonly keyOf: Keying,
  ) {}

  add(clause: Clause, where: "first" | "last"): void {
    const key = this.keyOf(clause.head[this.place]);
    let chain = key === null ? this.unkeyed : this.keyed.get(key);
    if (!chain) this.keyed.set(key, (chain = new Chain()));
    chain.add(clause, where);
  }

  noteDeath(clause: Clause): void {
    const key = this.keyOf(clause.head[this.place]);
    const chain = this.keyed.get(key) ?? this.unkeyed;
    chain.noteDeath();
    if (!chain.first) this.keyed.delete(key);
  }

  candidates(key: unknown, generation: number): Candidates | null {
    return Candidates.from(this.keyed.get(key)?.first ?? null, this.unkeyed.first, generation);
  }
}

/** From this many clauses on, a later argument gets an index when a goal first has use for it. */
const WORTH_AN_INDEX = 12;
const INDEXED_PLACES = 4;

export class Predicate {
  isDynamic = false;
  isDiscontiguous = false;
  isMultifile = false;
  /** The file that has given it its clauses. */
  file: string | null = null;
  /** Its `meta_predicate` declaration, and the places of the arguments that get their caller's module. */
  meta: { readonly head?: Term; readonly places: readonly number[] } | null = null;
  /** A call waits while all the arguments of one of these lists are unbound. */
  blocks: readonly (readonly number[])[] | null = null;
  /** Its clauses are written with `=>`, and this is the one that raises the error if none applies. */
  lastResort: Clause | null = null;
  /** If it is tabled, what its calls do instead of trying the clauses. The machine knows what that is. */
  tabling: object | null = null;
  /** Something has been made from its clauses as they are now. */
  isWatched = false;
  private readonly all = new Chain();
  /** By argument. The first is always there. */
  private readonly indexes: (Index | undefined)[];
  /** How many clauses it has ever had. */
  added = 0;

  constructor(
    readonly functor: Functor,
    readonly inLibrary: boolean,
    readonly keyOf: Keying,
    readonly module: Module,
  ) {
    this.indexes = [new Index(0, keyOf)];
  }

  add(clause: Clause, where: "first" | "last"): void {
    clause.predicate = this;
    clause.number = ++this.added;
    clause.order = where === "first" ? -this.added : this.added;
    this.all.add(clause, where);
    for (const index of this.indexes) index?.add(clause, where);
  }

  noteDeath(clause: Clause): void {
    this.all.noteDeath();
    for (const index of this.indexes) index?.noteDeath(clause);
  }

  /** A built-in of the same name takes some of its calls. */
  isShadowed = false;

  /** Only the plain steps know how to call it. */
  get isUnusual(): boolean {
    return this.blocks !== null || this.lastResort !== null || this.tabling !== null || this.isShadowed;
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
    return key === null ? this.everyClause(generation) : this.indexAt(0).candidates(key, generation);
  }

  /** The same by the first argument that is bound, for searches whose candidates nobody sees. */
  lookUp(args: readonly Term[], generation: number): Candidates | null {
    const places = Math.min(args.length, this.size < WORTH_AN_INDEX ? 1 : INDEXED_PLACES);
    for (let place = 0; place < places; place++) {
      const key = this.keyOf(deref(args[place]));
      if (key !== null) return this.indexAt(place).candidates(key, generation);
    }
    return this.everyClause(generation);
  }

  private indexAt(place: number): Index {
    let index = this.indexes[place];
    if (!index) {
      index = this.indexes[place] = new Index(place, this.keyOf);
      for (const clause of this.clauses()) index.add(clause, "last");
    }
    return index;
  }
}
