import { Gathering } from "../../machine/collecting.ts";
import { Branch, Commit, Test } from "../../machine/control.ts";
import { Round } from "../../machine/deepening.ts";
import { ClauseAlternative } from "../../machine/reduction.ts";
import type { Node, Step } from "../../record/record.ts";
import { describeAlternative, isLoop, loopRound } from "../alternatives.ts";
import { builtinOf } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { code, codeText, type Code, type Span } from "../text.ts";

const LINE_WIDTH = 42;
const GOAL_LINES = 3;
const EDGE_WIDTH = 28;
const EDGE_LINES = 3;
const MAX_CACHED = 5000;

/** Cuts a piece after each of its commas. */
function fragments(piece: Code): Code[] {
  const parts: Span[][] = [[]];
  for (const span of piece) {
    for (const text of span.text.split(/(?<=,)/)) {
      parts[parts.length - 1].push({ ...span, text });
      if (text.endsWith(",")) parts.push([]);
    }
  }
  return parts;
}

/** Fills lines with pieces, with a comma after each but the last. Only a piece that is too long for a line is broken. */
function wrap(pieces: readonly Code[], width: number): Code[] {
  const lines: Code[] = [];
  const add = (part: Code, space: Code) => {
    const joined = [...(lines.at(-1) ?? []), ...space, ...part];
    if (lines.length > 0 && codeText(joined).length <= width) lines[lines.length - 1] = joined;
    else lines.push(part);
  };
  pieces.forEach((bare, i) => {
    const parts = codeText(bare).length > width ? fragments(bare) : [bare];
    const comma = i < pieces.length - 1 ? code(",") : [];
    parts.forEach((part, j) =>
      add(j === parts.length - 1 ? [...part, ...comma] : part, j === 0 ? code(" ") : []),
    );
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
      wrapInto(GOAL_LINES, this.printer.goal(node, 12, 1.5 * LINE_WIDTH), LINE_WIDTH, 1),
    );
  }

  edge(step: Step): Code[] {
    return cached(this.edges, step, () => {
      const name = edgeName(step);
      const [first, ...others] =
        step.next === "S1" ? this.printer.bindings(step.reached as Node, "=", EDGE_WIDTH - 6) : [];
      // With no bindings to tell of, there is room for the clause's full name.
      const predicate =
        step.alternative instanceof ClauseAlternative && step.next === "S1"
          ? `${step.alternative.clause.functor.name.slice(0, 20)} `
          : "";
      if (!first) return name ? [code(predicate + name)] : [];
      return wrapInto(EDGE_LINES, [name ? [...code(`${name} `), ...first] : first, ...others], EDGE_WIDTH, 0);
    });
  }
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (cache.size > MAX_CACHED) cache.clear();
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

function edgeName(step: Step): string {
  const { alternative, node, raised, isLibrary } = step;
  if (raised) return "caught";
  if (alternative instanceof ClauseAlternative) return `#${alternative.clause.number}`;
  if (alternative instanceof Branch)
    return `${alternative.site.kind === "or" ? "branch " : ""}${describeAlternative(alternative, node).label}`;
  if (alternative instanceof Round) return `bound ${alternative.bound}`;
  if (isLoop(alternative)) return loopRound(step) ? `round ${loopRound(step)}` : "end of loop";
  if (alternative instanceof Test) return alternative.held ? "then" : "else";
  if (alternative instanceof Commit) return "then";
  if (alternative instanceof Gathering) return alternative.isOver ? "" : "search";
  return !isLibrary && builtinOf(node) === "!/0" ? "cut" : "";
}
