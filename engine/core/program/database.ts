import { staticProcedureError } from "../terms/errors.ts";
import { BYTES, charge } from "../terms/heap.ts";
import { atom, type Atom, type Functor } from "../terms/term.ts";
import type { Clause } from "./clause.ts";
import { Module } from "./module.ts";
import { keyOf, Predicate, type Keying } from "./predicate.ts";

const USER = atom("user");

/** The predicates of one program, or of one library. */
export class Database {
  /** That of the main text, in which the query runs. */
  readonly main = new Module(USER, null);
  readonly modules = new Map([[USER, this.main]]);
  /** Those of the main module, which are all that most programs have. */
  readonly predicates = this.main.predicates;
  /** Those for which some module has a predicate, or imports one. */
  readonly functors = new Set<Functor>();
  private readonly flags = new Map<Functor, { isDefined: boolean }>();
  /** Goes up with each change. A call sees the clauses of the generation in which it began. */
  generation = 0;
  /** Of the predicates and the clauses that it has now. */
  bytes = 0;
  /** The program may change a term in place, so each use of a clause must have its own. */
  hasMutableTerms = false;
  /** Told when a predicate comes or goes, or when one that it has marked as watched changes. */
  onRedefine: ((functor: Functor) => void) | null = null;
  onAdd: ((clause: Clause) => void) | null = null;

  /**
   * @param isReserved says which predicates a program may not define
   * @param isLibraryName says which modules stand for the system's libraries
   */
  constructor(
    readonly isReserved: (functor: Functor) => boolean,
    private readonly keyingFor: (functor: Functor) => Keying = () => keyOf,
    private readonly isLibrary = false,
    private readonly isLibraryName: (name: string) => boolean = () => false,
  ) {}

  /** Finds the module, or makes it. */
  moduleNamed(name: Atom): Module {
    let module = this.modules.get(name);
    if (!module) {
      this.modules.set(name, (module = new Module(name, this.modules.get(USER) as Module)));
      module.isLibrary = this.isLibraryName(name.name);
      this.bytes += BYTES.predicate;
      charge(BYTES.predicate);
    }
    return module;
  }

  /** For the header of the main text. `user` then becomes a module of its own. */
  nameMain(name: Atom): void {
    const { main, modules } = this;
    if (main.name !== USER || modules.has(name)) return;
    main.name = name;
    main.parent = new Module(USER, null);
    for (const module of modules.values()) if (module.parent === main) module.parent = main.parent;
    modules.set(name, main).set(USER, main.parent);
  }

  /** It always tells whether `functors` has this one, and is quicker to ask. */
  flagFor(functor: Functor): { readonly isDefined: boolean } {
    if (!this.flags.has(functor)) this.flags.set(functor, { isDefined: this.functors.has(functor) });
    return this.flags.get(functor) as { isDefined: boolean };
  }

  private noteDefined(functor: Functor, isDefined: boolean): void {
    this.functors[isDefined ? "add" : "delete"](functor);
    const flag = this.flags.get(functor);
    if (flag) flag.isDefined = isDefined;
  }

  *all(): Generator<Predicate> {
    for (const module of this.modules.values()) yield* module.predicates.values();
  }

  /** Finds the predicate, or makes it with no clauses. */
  define(functor: Functor, module = this.main): Predicate {
    let predicate = module.predicates.get(functor);
    if (!predicate) {
      if (this.isReserved(functor)) throw staticProcedureError(functor);
      predicate = new Predicate(functor, this.isLibrary, this.keyingFor(functor), module);
      module.predicates.set(functor, predicate);
      this.noteDefined(functor, true);
      this.bytes += BYTES.predicate;
      charge(BYTES.predicate);
      this.onRedefine?.(functor);
    }
    return predicate;
  }

  import(into: Module, module: Module, functor: Functor, as = functor): void {
    if (into === module) return;
    into.imports.set(as, { module, functor });
    this.noteDefined(as, true);
    this.onRedefine?.(as);
  }

  add(clause: Clause, where: "first" | "last" = "last", predicate = this.define(clause.functor)): void {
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
    clause.predicate?.noteDeath(clause);
    if (clause.predicate?.isWatched) this.onRedefine?.(clause.functor);
  }

  remove(predicate: Predicate): void {
    const { functor, module } = predicate;
    for (const clause of predicate.clauses()) this.erase(clause);
    if (module.predicates.delete(functor)) this.bytes -= BYTES.predicate;
    if (![...this.modules.values()].some((each) => each.known(functor))) this.noteDefined(functor, false);
    this.onRedefine?.(functor);
  }
}
