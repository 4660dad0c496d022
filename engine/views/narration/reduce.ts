import { Branch } from "../../machine/control.ts";
import type { ClauseAlternative } from "../../machine/reduction.ts";
import type { Step } from "../../record/record.ts";
import { clashOf } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { code, codeOf, prose, type Prose } from "../text.ts";
import { soBindings } from "./phrases.ts";

export function reduceSentence(step: Step, printer: Printer): Prose {
  const { alternative, node } = step;
  if (alternative instanceof Branch) return branchSentence(alternative);
  const { clause } = alternative as ClauseAlternative;
  const { args, writing } = printer.head(clause, node);
  const subgoal = printer.subgoal(node);
  const head = prose`clause ${clause.number}, ${codeOf(clause.functor.of(args), writing)}`;
  if (step.next === "S1") {
    const result =
      clause.body.length === 0
        ? "It is a fact, so nothing takes the subgoal’s place."
        : "The clause’s body takes the subgoal’s place.";
    return prose`${subgoal} unifies with ${head}${soBindings(step, printer)}. ${result}`;
  }
  const clash = clashOf(step, printer, 30);
  const reason = clash
    ? prose`: in argument ${clash.argument}, ${clash.left} clashes with ${clash.right}`
    : [];
  return prose`${subgoal} does not unify with ${head}${reason}.`;
}

function branchSentence({ site, index }: Branch): Prose {
  if (site.kind === "or") return [`Branch ${index + 1} takes the place of the disjunction.`];
  if (site.kind === "if")
    return [
      index === 0
        ? "The condition is tried first."
        : "The condition has no solution, so the else branch takes its place.",
    ];
  return index === 0
    ? prose`Prolog tries to prove the goal under ${code("\\+")}.`
    : prose`The goal under ${code("\\+")} has no solution, so the negation succeeds. It binds nothing.`;
}
