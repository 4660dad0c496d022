import { skipSilent } from "../../../core/machine/goal.ts";
import { Branch, Commit, Test } from "../../../core/machine/control.ts";
import { Round } from "../../../core/machine/deepening.ts";
import type { Node, Scope, Step } from "../../record/record.ts";
import { describeAlternative, isLoop, loopRound, subjectOf } from "../alternatives.ts";
import { builtinOf } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { code, type Code } from "../../../session/prose.ts";
import { wrapInto, wrapped } from "./wrapping.ts";

const LINE_WIDTH = 42;
const GOAL_LINES = 3;
const EDGE_WIDTH = 28;
const EDGE_LINES = 3;
const MAX_CACHED = 5000;

/** The texts of nodes and edges. They never change, so they are kept from one step to the next. */
export class Labels {
  private readonly known = new Map<string, Code[]>();

  constructor(private readonly printer: Printer) {}

  /** Each `expansion` gives more room to what an ellipsis has cut short. */
  goal(node: Node, expansion: number, isFirstOnly: boolean): Code[] {
    const scale = 3 ** expansion;
    return this.cached(`goal ${node.id} ${expansion} ${isFirstOnly}`, () => {
      const pieces = this.printer.localGoal(node, 12 * scale, 1.5 * LINE_WIDTH * scale);
      if (isFirstOnly) return wrapped(pieces.slice(0, 1), LINE_WIDTH);
      return wrapInto(GOAL_LINES * scale, pieces, LINE_WIDTH, node.scope ? 0 : 1);
    });
  }

  edge(step: Step, expansion = 0): Code[] {
    const scale = 3 ** expansion;
    return this.cached(`edge ${step.number} ${expansion}`, () => {
      const name = edgeName(step);
      const [first, ...others] =
        step.next === "S1"
          ? this.printer.allBindings(step.reached as Node, "=", (EDGE_WIDTH - 6) * scale)
          : [];
      // With no bindings to tell of, there is room for the clause's full name.
      const predicate =
        step.alternative?.clause && step.next === "S1"
          ? `${step.alternative.clause.functor.name.slice(0, 20)} `
          : "";
      if (!first) return name ? [code(predicate + name)] : [];
      return wrapInto(
        EDGE_LINES * scale,
        [name ? [...code(`${name} `), ...first] : first, ...others],
        EDGE_WIDTH,
        0,
      );
    });
  }

  private cached(key: string, make: () => Code[]): Code[] {
    const { known } = this;
    if (known.size > MAX_CACHED) known.clear();
    if (!known.has(key)) known.set(key, make());
    return known.get(key) as Code[];
  }
}

export function frameTitle({ opener }: Scope, { negation }: Printer): string {
  const { site } = skipSilent(opener.goal);
  return site.kind === "if" ? "condition" : site.kind === "not" ? negation[0].text : subjectOf(opener);
}

function edgeName(step: Step): string {
  const { alternative, node, raised, isLibrary } = step;
  if (raised) return "caught";
  if (step.reached?.scope?.opener === node) return "";
  if (alternative?.clause) return `#${alternative.clause.number}`;
  if (alternative instanceof Branch)
    return `${alternative.site.kind === "or" ? "branch " : ""}${describeAlternative(alternative, node).label}`;
  if (alternative instanceof Round) return `bound ${alternative.bound}`;
  if (isLoop(alternative)) return loopRound(step) ? `round ${loopRound(step)}` : "end of loop";
  if (alternative instanceof Test) return alternative.held ? "then" : "else";
  if (alternative instanceof Commit) return "then";
  return !isLibrary && builtinOf(node) === "!/0" ? "cut" : "";
}
