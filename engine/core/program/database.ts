import { staticProcedureError } from "../terms/errors.ts";
import { BYTES, charge } from "../terms/heap.ts";
import type { Functor } from "../terms/term.ts";
import type { Clause } from "./clause.ts";
import { keyOf, Predicate, type Keying } from "./predicate.ts";

/** The predicates of one program, or of one library. */
export class Database {
  readonly predicates = new Map<Functor, Predicate>();
  /** Goes up with each change. A call sees the clauses of the generation in which it began. */
  generation = 0;
  /** Of the predicates and the clauses that it has now. */
  bytes = 0;
  /** Told when a predicate comes or goes, or when one that it has marked as watched changes. */
  onRedefine: ((functor: Functor) => void) | null = null;
  onAdd: ((clause: Clause) => void) | null = null;

  /** @param isReserved says which predicates a program may not define */
  constructor(
    readonly isReserved: (functor: Functor) => boolean,
    private readonly keyingFor: (functor: Functor) => Keying = () => keyOf,
    private readonly isLibrary = false,
  ) {}

  /** Finds the predicate, or makes it with no clauses. */
  define(functor: Functor): Predicate {
    let predicate = this.predicates.get(functor);
    if (!predicate) {
      if (this.isReserved(functor)) throw staticProcedureError(functor);
      this.predicates.set(
        functor,
        (predicate = new Predicate(functor, this.isLibrary, this.keyingFor(functor))),
      );
      this.bytes += BYTES.predicate;
      charge(BYTES.predicate);
      this.onRedefine?.(functor);
    }
    return predicate;
  }

  add(clause: Clause, where: "first" | "last" = "last"): void {
    const predicate = this.define(clause.functor);
    clause.born = ++this.generation;
    predicate.add(clause, where);
    this.bytes += clause.bytes;
    if (predicate.isWatched) this.onRedefine?.(clause.functor);
    this.onAdd?.(clause);
  }

  erase(clause: Clause): void {
    if (clause.died !== Infinity) return;
    clause.died = ++this.generation;
    this.bytes -= clause.bytes;
    const predicate = this.predicates.get(clause.functor);
    predicate?.noteDeath(clause);
    if (predicate?.isWatched) this.onRedefine?.(clause.functor);
  }

  remove(functor: Functor): void {
    for (const clause of this.predicates.get(functor)?.clauses() ?? []) this.erase(clause);
    if (this.predicates.delete(functor)) this.bytes -= BYTES.predicate;
    this.onRedefine?.(functor);
  }
}
