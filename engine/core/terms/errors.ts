import { atom, indicatorOf, struct, type Functor, type Term } from "./term.ts";

// Neither class extends Error: programs throw in loops, and capturing a host stack trace is slow.

/** A ball from `throw/1`, on its way to the machine. */
export class Thrown {
  constructor(readonly ball: Term) {}
}

/** An ISO error on its way to the machine, which adds the context. */
export class PrologError {
  /** @param advice a sentence for the student, where the formal term alone would mislead */
  constructor(
    readonly formal: Term,
    readonly advice?: string,
  ) {}
}

export function instantiationError(): PrologError {
  return new PrologError(atom("instantiation_error"));
}

export function uninstantiationError(culprit: Term): PrologError {
  return new PrologError(struct("uninstantiation_error", culprit));
}

export function typeError(type: string, culprit: Term): PrologError {
  return new PrologError(struct("type_error", atom(type), culprit));
}

export function domainError(domain: string, culprit: Term): PrologError {
  return new PrologError(struct("domain_error", atom(domain), culprit));
}

export function existenceError(type: string, culprit: Term, advice?: string): PrologError {
  return new PrologError(struct("existence_error", atom(type), culprit), advice);
}

export function permissionError(action: string, type: string, culprit: Term, advice?: string): PrologError {
  return new PrologError(struct("permission_error", atom(action), atom(type), culprit), advice);
}

export function staticProcedureError(predicate: Functor): PrologError {
  return permissionError("modify", "static_procedure", indicatorOf(predicate));
}

export function representationError(limit: string): PrologError {
  return new PrologError(struct("representation_error", atom(limit)));
}

export function evaluationError(cause: string): PrologError {
  return new PrologError(struct("evaluation_error", atom(cause)));
}

export function memoryError(advice: string): PrologError {
  return new PrologError(struct("resource_error", atom("memory")), advice);
}

/** Firefox and WebKit allow far fewer digits than the engine does. */
export const INTEGER_TOO_LONG = "The integer has more digits than this browser allows.";

export function syntaxError(code: string, advice?: string): PrologError {
  return new PrologError(struct("syntax_error", atom(code)), advice);
}

/** An error in a program's text that a dialect's own checks have found. */
export class SourceError extends PrologError {
  /** @param isFatal nothing may run while the program has it */
  constructor(
    formal: Term,
    advice: string,
    readonly range: { readonly from: number; readonly to: number },
    readonly isFatal = true,
  ) {
    super(formal, advice);
  }
}
