import type { Alternative } from "../../core/machine/alternative.ts";
import { CollectionPhase } from "../../core/machine/collecting.ts";
import { Branch, Commit } from "../../core/machine/control.ts";
import type { Node, Scope } from "./record.ts";

/** The inner search that goes on after `alternative` has been applied at `node`. */
export function scopeAfter(alternative: Alternative | null, node: Node): Scope | null {
  const opensScope =
    alternative instanceof CollectionPhase
      ? !alternative.isOver
      : alternative instanceof Branch && alternative.site.kind !== "or" && alternative.index === 0;
  if (opensScope) return { opener: node, outer: node.scope };
  return alternative instanceof Commit ? (node.scope?.outer ?? null) : node.scope;
}

export function isWithin({ scope: innermost }: Node, scope: Scope): boolean {
  let each = innermost;
  while (each && each.opener.depth > scope.opener.depth) each = each.outer;
  return each === scope;
}
