import { Round, DepthCutoff } from "../../../core/machine/deepening.ts";
import type { Step } from "../../record/record.ts";
import type { Printer } from "../printer.ts";
import { counted, prose, type Prose } from "../../../session/prose.ts";

/** Null for a step that iterative deepening has no hand in. */
export function deepeningSentence({ alternative, name, next, node }: Step, printer: Printer): Prose | null {
  if (alternative instanceof DepthCutoff) {
    const reductions = counted(alternative.reductions, "reduction");
    if (alternative.reason === "reported")
      return [
        name === "S1"
          ? `The query is proved, with only ${reductions}.`
          : "An earlier round has reported this answer, so it is passed over.",
      ];
    return name === "S1"
      ? prose`The first subgoal is ${printer.subgoal(node)}, but this branch has had its ${reductions}.`
      : ["The bound turns the search back here. The next round will go deeper."];
  }
  if (!(alternative instanceof Round)) return null;
  if (name === "S1")
    return ["Iterative deepening searches in rounds, and each round may go one reduction deeper."];
  if (name === "S2") return ["The rounds go on ChPSt as CHP1, so that the query can start again."];
  if (name === "S4")
    return [`Round ${alternative.bound - 1} is over. Back to CHP1, with all bindings undone.`];
  return [
    next === "S1"
      ? `Round ${alternative.bound} starts the query, and allows ${counted(alternative.bound, "reduction")} on a branch.`
      : "No branch of the last round met its bound, so a deeper round would find nothing new.",
  ];
}
