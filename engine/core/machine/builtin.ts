import type { Functor, Term } from "../terms/term.ts";
import type { Action } from "./alternative.ts";
import type { Machine } from "./machine.ts";

/** How a predicate of the system presents itself. */
export interface Declaration {
  readonly functor: Functor;
  /** Such as `atom_length(+Atom, ?Length)`. */
  readonly usage: string;
  readonly help: string;
}

export interface Traits {
  /** Part of ISO's core, so a program cannot define it. */
  readonly isIso?: boolean;
  /** Binds nothing and has one solution at most, so a condition made of such needs no choice point. */
  readonly isTest?: boolean;
  /** Has one solution at most and leaves Goal and ChPSt alone, so compiled code can call it in passing. */
  readonly isSimple?: boolean;
  /** What its behaviour is made of, for compiled code to call directly. */
  readonly parts?: { readonly checks: readonly unknown[]; readonly run: unknown };
  /** It stands for clauses of the student's, and so runs as S3. */
  readonly isReduction?: boolean;
  /** Its line of help is also the sentence for its step. */
  readonly isToldByHelp?: boolean;
  /** Its first argument names predicates, in the module of the caller. */
  readonly isContextual?: boolean;
  /** On known integers it is this comparison of JavaScript's, and `===` can also give an unbound side its value. */
  readonly comparesAs?: string;
  /** Only the library may call it. */
  readonly isPrivate?: boolean;
}

export class Builtin implements Action {
  readonly step: "S3" | "S5";

  constructor(
    readonly declaration: Declaration,
    private readonly behaviour: (machine: Machine, args: Term[]) => boolean,
    readonly traits: Traits = {},
  ) {
    this.step = traits.isReduction ? "S3" : "S5";
  }

  with(traits: Traits): Builtin {
    return new Builtin(this.declaration, this.behaviour, { ...this.traits, ...traits });
  }

  /** The same built-in, with its behaviour given to `around` to call as it sees fit. */
  wrapped(around: (machine: Machine, args: Term[], inner: Builtin["behaviour"]) => boolean): Builtin {
    return new Builtin(this.declaration, (machine, args) => around(machine, args, this.behaviour), {
      ...this.traits,
      parts: undefined,
    });
  }

  call(machine: Machine, args: Term[]): boolean {
    machine.step.blame(this.declaration.functor, args);
    return this.behaviour(machine, args);
  }

  apply(machine: Machine): boolean {
    return this.call(machine, machine.goal.args);
  }

  rest(): null {
    return null;
  }
}
