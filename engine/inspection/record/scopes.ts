import type { Alternative } from "../../core/machine/alternative.ts";
import { CollectionPhase } from "../../core/machine/collecting.ts";
import { Branch, Commit } from "../../core/machine/control.ts";
import type { Goal } from "../../core/machine/goal.ts";
import { searchFrom } from "../../core/machine/tabling.ts";
import type { Node, Scope } from "./record.ts";

/** The inner search that goes on after `alternative` has been applied at `node`, in a step that has led to `goal`. */
export function scopeAfter(
  alternative: Alternative | null,
  node: Node,
  goal: Goal,
  step: number,
): Scope | null {
  const opensScope =
    alternative instanceof CollectionPhase
      ? !alternative.isOver
      : alternative instanceof Branch && alternative.site.kind !== "or" && alternative.index === 0;
  if (opensScope || (goal.next && searchFrom(goal))) return { opener: node, step, outer: node.scope };
  return alternative instanceof Commit ? (node.scope?.outer ?? null) : node.scope;
}

export function isWithin({ scope: innermost }: Node, scope: Scope): boolean {
  let each = innermost;
  while (each && each.opener.depth > scope.opener.depth) each = each.outer;
  return each === scope;
}
