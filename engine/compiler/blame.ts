// The goal of an inlined built-in, for an error that names it.

import type { InlinedCall } from "../core/machine/current-step.ts";
import type { CallSite } from "../core/program/body.ts";
import { instantiateAll, type Frame } from "../core/program/template.ts";
import type { Callable, Term } from "../core/terms/term.ts";

/** Code puts the values of the call's variables here before it may raise an error. No other machine runs in between. */
export const blamed: Term[] = [];

const wholes = new WeakMap<CallSite, CallSite>();

/** A site for one of the steps that a built-in is compiled into. Its errors are those of the whole. */
export function partOf(whole: CallSite, args: CallSite["args"]): CallSite {
  const part = { ...whole, args };
  wholes.set(part, whole);
  return part;
}

export const wholeOf = (site: CallSite) => wholes.get(site) ?? site;

export class BlamedCall implements InlinedCall {
  /** @param slots those that have values by then */
  constructor(
    private readonly site: CallSite,
    private readonly slots: readonly number[],
  ) {}

  goal(): Callable {
    const frame: Frame = [];
    this.slots.forEach((slot, i) => (frame[slot] = blamed[i]));
    return this.site.functor.of(instantiateAll(this.site.args, frame));
  }
}
