import type { Alternative } from "../../machine/alternative.ts";
import { Branch } from "../../machine/control.ts";
import { ClauseAlternative } from "../../machine/reduction.ts";
import type { Node, Step } from "../../record/record.ts";
import { alternativesFrom, subjectOf } from "../alternatives.ts";
import type { Printer } from "../printer.ts";
import { code, joinCode, listed, prose, type Prose } from "../text.ts";

/** ", so X = a, Y = b", or nothing. */
export function soBindings({ reached }: Step, printer: Printer): Prose {
  const bindings = reached ? printer.bindings(reached, " = ", 36) : [];
  return bindings.length > 0 ? prose`, so ${joinCode(bindings)}` : [];
}

/** "clause 3", "clauses 1, 2 and 4" */
export function clauseNumbers(first: Alternative, node: Node): string {
  const { shown, hasMore } = alternativesFrom(first, node, 5);
  return `${shown.length === 1 ? "clause" : "clauses"} ${listed([...shown.map(({ label }) => label), ...(hasMore ? ["more"] : [])])}`;
}

export function alternativePhrase(alternative: Alternative | null, node: Node): Prose {
  if (alternative instanceof ClauseAlternative) return [`clause ${alternative.clause.number}`];
  if (!(alternative instanceof Branch)) return prose`another solution of ${code(subjectOf(node))}`;
  if (alternative.site.kind === "or") return [`branch ${alternative.index + 1}`];
  return alternative.site.kind === "if"
    ? ["the else branch"]
    : prose`the case that the goal under ${code("\\+")} has no solution`;
}
