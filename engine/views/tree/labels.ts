import { Gathering } from "../../machine/collecting.ts";
import { Branch, Commit, Test } from "../../machine/control.ts";
import { ClauseAlternative } from "../../machine/reduction.ts";
import type { Node, Step } from "../../record/record.ts";
import { describeAlternative } from "../alternatives.ts";
import { builtinOf } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { code, codeText, type Code } from "../text.ts";

const LINE_WIDTH = 42;
const GOAL_LINES = 3;
const EDGE_WIDTH = 28;
const EDGE_LINES = 3;
const MAX_CACHED = 5000;

/** Fills lines with pieces, with a comma after each but the last. */
function wrap(pieces: readonly Code[], width: number): Code[] {
  const lines: Code[] = [];
  pieces.forEach((bare, i) => {
    const piece = i < pieces.length - 1 ? [...bare, ...code(",")] : bare;
    const line = lines.at(-1);
    if (line && codeText(line).length + 1 + codeText(piece).length <= width)
      lines[lines.length - 1] = [...line, ...code(" "), ...piece];
    else lines.push(piece);
  });
  return lines;
}

/** Leaves out pieces before the last `kept` until the rest fit. */
function wrapInto(lineCount: number, pieces: readonly Code[], width: number, kept: number): Code[] {
  let lines = wrap(pieces, width);
  for (let count = pieces.length - kept - 1; lines.length > lineCount && count >= 1; count--) {
    lines = wrap([...pieces.slice(0, count), code("…"), ...pieces.slice(pieces.length - kept)], width);
  }
  return lines;
}

/** The texts of nodes and edges. They never change, so they are kept from one step to the next. */
export class Labels {
  private readonly goals = new Map<Node, Code[]>();
  private readonly edges = new Map<Step, Code[]>();

  constructor(private readonly printer: Printer) {}

  goal(node: Node): Code[] {
    return cached(this.goals, node, () =>
      wrapInto(GOAL_LINES, this.printer.goal(node, 12, LINE_WIDTH), LINE_WIDTH, 1),
    );
  }

  edge(step: Step): Code[] {
    return cached(this.edges, step, () => {
      const name = edgeName(step);
      const [first, ...others] =
        step.next === "S1" ? this.printer.bindings(step.reached as Node, "=", EDGE_WIDTH - 6) : [];
      if (!first) return name ? [code(name)] : [];
      return wrapInto(EDGE_LINES, [name ? [...code(`${name} `), ...first] : first, ...others], EDGE_WIDTH, 0);
    });
  }
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (cache.size > MAX_CACHED) cache.clear();
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

function edgeName({ alternative, node, raised, isLibrary }: Step): string {
  if (raised) return "caught";
  if (alternative instanceof ClauseAlternative) return `#${alternative.clause.number}`;
  if (alternative instanceof Branch)
    return `${alternative.site.kind === "or" ? "branch " : ""}${describeAlternative(alternative, node).label}`;
  if (alternative instanceof Test) return alternative.held ? "then" : "else";
  if (alternative instanceof Commit) return "then";
  if (alternative instanceof Gathering) return alternative.isOver ? "" : "search";
  return !isLibrary && builtinOf(node) === "!/0" ? "cut" : "";
}
