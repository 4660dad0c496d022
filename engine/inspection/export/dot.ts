import { codeText } from "../../session/prose.ts";
import type { Mark, Scene } from "../drawing/scene.ts";
import type { Role } from "../drawing/shapes.ts";
import type { Frame, TreeSource } from "../views/tree/source.ts";
import { boxPen, COLOURS, edgePen, type Pen } from "./figure.ts";

/** Graphviz reads entities in a label, besides its own escapes. */
function quoted(lines: readonly string[]): string {
  return `"${lines.map((line) => line.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;
}

function penOf({ stroke = "ink", fill, isDashed, isThick }: Pen): string {
  const styles = [fill && "rounded,filled", isDashed && "dashed", isThick && "bold"].filter(Boolean);
  return `color="#${COLOURS[stroke]}"${fill ? `, fillcolor="#${COLOURS[fill]}"` : ""}, style="${styles.join(",") || "solid"}"`;
}

/** Texts at one height, such as a sign and its reason, make one line. */
function linesOf({ shapes }: Mark, has: (role: Role) => boolean): string[] {
  const lines = new Map<number, string[]>();
  for (const shape of shapes) {
    if (shape.type === "text" && has(shape.role))
      lines.set(shape.y, [...(lines.get(shape.y) ?? []), codeText(shape.code)]);
  }
  return [...lines.values()].map((texts) => texts.join(" "));
}

function nodeOf(mark: Mark, frame: Frame | null): string {
  const label = quoted([
    ...linesOf(mark, (role) => role !== "label"),
    ...(mark.kind === "cut" ? ["cut away"] : []),
  ]);
  const look =
    mark.kind === "clash" ? `shape=plaintext, fontcolor="#${COLOURS.failure}"` : penOf(boxPen(mark));
  let statement = `${quoted([mark.key])} [label=${label}, ${look}];`;
  for (; frame; frame = frame.outer)
    statement = `subgraph ${quoted([`cluster ${frame.key}`])} { label=${quoted([frame.title])}; style=dashed; labeljust=l; ${statement} }`;
  return statement;
}

/** Graphviz does its own layout, so only the words of the scenes are used. */
export function dotOf(scenes: readonly Scene[], sources: readonly TreeSource[]): string {
  const nodes = scenes.flatMap(({ marks }, i) =>
    marks.map((mark) => nodeOf(mark, sources[i].entries[mark.entry].frame)),
  );
  const edges = scenes
    .flatMap(({ marks }) => marks)
    .flatMap((mark) => {
      const label = quoted(linesOf(mark, (role) => role === "label").map((line) => ` ${line} `));
      return mark.parent === null
        ? []
        : `${quoted([mark.parent])} -> ${quoted([mark.key])} [label=${label}, ${penOf(edgePen(mark))}];`;
    });
  const settings = [
    'graph [ordering=out, fontname="monospace", fontsize=10];',
    'node [shape=box, fontname="monospace", fontsize=11, height=0.3, width=0.3];',
    'edge [arrowhead=none, fontname="monospace", fontsize=10];',
  ];
  return `digraph tree {\n${[...settings, ...nodes, ...edges].map((line) => `  ${line}\n`).join("")}}\n`;
}
