// SICStus's `:- block`: a call waits until enough of its arguments are bound.

import type { Predicate } from "../program/predicate.ts";
import { inContextOf } from "../program/qualifiers.ts";
import { deref, Var, type Term } from "../terms/term.ts";
import type { Action } from "./alternative.ts";
import { delayOn } from "./attributes.ts";
import { Goal, subgoalTerm } from "./goal.ts";
import type { Machine } from "./machine.ts";

type Blocks = NonNullable<Predicate["blocks"]>;

/** The variables of the first declaration that holds the call back. None if it can run. */
export function blockersOf(blocks: Blocks, args: readonly Term[]): Var[] {
  const lists = blocks.map((places) => places.map((place) => deref(args[place])));
  return lists.find((list) => list.every((arg) => arg instanceof Var)) ?? [];
}

export class Blocked implements Action {
  readonly step = "S5";

  constructor(readonly blocks: Blocks) {}

  apply(machine: Machine): boolean {
    const { site, args } = machine.goal;
    const goal = inContextOf(site.origin, subgoalTerm(machine.goal), machine.world.database);
    const wake = () => {
      const blockers = blockersOf(this.blocks, args);
      if (blockers.length > 0) delayOn(blockers, { goal, wake }, machine);
      else machine.step.continueWith(new Goal(site, args, 0, machine.step.rest));
    };
    wake();
    return true;
  }

  rest(): null {
    return null;
  }
}
