import type { Atom, Functor } from "../terms/term.ts";
import type { Predicate } from "./predicate.ts";

/** A chain of imports that is longer than this has a cycle. */
const LONGEST_CHAIN = 50;

/** A name space for predicates. A program with no header is in `user`. */
export class Module {
  readonly predicates = new Map<Functor, Predicate>();
  /** By the name that each has here. */
  readonly imports = new Map<Functor, { readonly module: Module; readonly functor: Functor }>();
  readonly exports = new Set<Functor>();
  /** It stands for a library, as `lists` does, so the system's predicates come before the program's. */
  isLibrary = false;
  /** What is asserted here goes to the parent's predicate, if that has one. */
  isTransparent = false;

  /** @param parent where a call looks for what this module does not have */
  constructor(
    public name: Atom,
    public parent: Module | null,
  ) {}

  /** Its own, or else one that it imports. */
  known(wanted: Functor, hops = 0): Predicate | undefined {
    const own = this.predicates.get(wanted);
    const source = own || hops > LONGEST_CHAIN ? undefined : this.imports.get(wanted);
    return source ? source.module.known(source.functor, hops + 1) : own;
  }

  /** The one that a call means. */
  visible(wanted: Functor): Predicate | undefined {
    return this.known(wanted) ?? this.parent?.visible(wanted);
  }
}
