// A clause's body as a graph of operations, with the variables that are still needed at each.

import { Builtin } from "../machine/builtin.ts";
import type { World } from "../machine/world.ts";
import type { Body, CallSite, Site } from "../program/body.ts";
import type { Clause } from "../program/clause.ts";
import { Pattern, Slot, type Template } from "../program/template.ts";
import { functor } from "../terms/term.ts";

/** Null is the end of the clause. */
export type Flow = Operation | null;

export type Operation = { readonly live: ReadonlySet<number> } & (
  | { readonly kind: "goal"; readonly site: CallSite; readonly isCounted: boolean; readonly next: Flow }
  /** An inference that is nothing but a step of the plain machine, such as entering a branch. */
  | { readonly kind: "count"; readonly next: Flow }
  | { readonly kind: "fail" }
  /** Tries `first`, with `second` as its alternative. The height of ChPSt before that goes into `slot`. */
  | { readonly kind: "choice"; readonly slot: number; readonly first: Flow; readonly second: Flow }
  /** Takes ChPSt to the height in `slot`, plus `above`. */
  | { readonly kind: "cut"; readonly slot: number; readonly above: number; readonly next: Flow }
  | { readonly kind: "soft-cut"; readonly slot: number; readonly next: Flow }
);

/** The slot that holds the height of ChPSt when the clause's goal was selected. Other heights have lower numbers. */
export const BARRIER = -1;

const CUT = functor("!", 0);
/** Larger clauses are left to the plain reducer. This also bounds the recursion of the compiler. */
const MAX_BYTES = 16_000;
const FAIL: Operation = { kind: "fail", live: new Set() };

export function isCompilable({ head, bodyTerm }: Clause): boolean {
  return (
    [...head, bodyTerm].reduce<number>((sum, part) => sum + (part instanceof Pattern ? part.bytes : 0), 0) <=
      MAX_BYTES && !isHuge(bodyTerm)
  );
}

/** A body without variables is no pattern, and so has no size on it. */
function isHuge(body: Template): boolean {
  const parts = [body];
  for (const part of parts) {
    if (typeof part !== "object" || !("args" in part) || !CONTROL.has(part.functor.name)) continue;
    if (parts.push(...part.args) > 400) return true;
  }
  return false;
}

const CONTROL = new Set([",", ";", "|", "->", "*->", "\\+"]);

export function slotsIn(templates: readonly Template[]): number[] {
  return templates.flatMap((each) =>
    each instanceof Slot ? [each.index] : each instanceof Pattern ? slotsIn(each.args) : [],
  );
}

export function liveAt(flow: Flow): ReadonlySet<number> {
  return flow?.live ?? FAIL.live;
}

export function flowOf(clause: Clause, world: World): Flow {
  let slots = BARRIER;
  const needing = (own: number[], ...after: Flow[]) =>
    new Set([...own, ...after.flatMap((flow) => [...liveAt(flow)])]);
  const count = (next: Flow): Flow => ({ kind: "count", next, live: liveAt(next) });
  const cut = (slot: number, above: number, next: Flow): Flow => ({
    kind: "cut",
    slot,
    above,
    next,
    live: needing([slot], next),
  });
  const choice = (slot: number, first: Flow, second: Flow): Flow => ({
    kind: "choice",
    slot,
    first,
    second,
    live: needing([], first, second),
  });
  const goal = (site: CallSite, isCounted: boolean, next: Flow): Flow => ({
    kind: "goal",
    site,
    isCounted,
    next,
    live: needing(slotsIn(site.args), next),
  });
  const isTest = (site: Site) => {
    const procedure = site.kind === "call" && world.procedureAt(site);
    return procedure instanceof Builtin && procedure.traits.isTest;
  };

  /** A cut in `body` goes to `barrier`, plus one if that belongs to a condition. */
  function sequence(body: Body, barrier: number, last: Flow): Flow {
    return body.reduceRight<Flow>((next, site) => {
      if (site.kind === "call")
        return site.functor === CUT
          ? cut(barrier, Number(barrier !== BARRIER), count(next))
          : goal(site, true, next);
      if (site.kind === "or")
        return site.branches
          .map((branch) => count(sequence(branch, barrier, next)))
          .reduceRight((second, first) => choice(--slots, first, second));
      const slot = --slots;
      if (site.kind === "not")
        return choice(slot, count(sequence(site.condition, slot, cut(slot, 0, FAIL))), count(next));

      const then = count(sequence(site.then, barrier, next));
      const otherwise = site.otherwise ? count(sequence(site.otherwise, barrier, next)) : FAIL;
      if (site.condition.every(isTest))
        return choice(
          slot,
          site.condition.reduceRight<Flow>(
            (rest, test) => goal(test as CallSite, false, rest),
            cut(slot, 0, then),
          ),
          otherwise,
        );
      const commit: Flow =
        site.arrow.functor.name === "->"
          ? cut(slot, 0, then)
          : { kind: "soft-cut", slot, next: then, live: needing([slot], then) };
      return choice(slot, count(sequence(site.condition, slot, commit)), otherwise);
    }, last);
  }
  return sequence(clause.body, BARRIER, null);
}
