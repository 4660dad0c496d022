import { codeText, plainText } from "../../session/prose.ts";
import type { TreeItem } from "../views/tree/items.ts";
import { boxPen, COLOURS, edgePen, noteOf, type Pen } from "./figure.ts";
import { isPrintable, spelledOut, type Tree } from "./trees.ts";

/** Graphviz reads entities in a label, besides its own escapes. */
function quoted(lines: readonly string[]): string {
  return `"${lines.map((line) => line.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;
}

function penOf({ stroke = "ink", fill, isDashed, isThick }: Pen): string {
  const styles = [fill && "rounded,filled", isDashed && "dashed", isThick && "bold"].filter(Boolean);
  return `color="#${COLOURS[stroke]}"${fill ? `, fillcolor="#${COLOURS[fill]}"` : ""}, style="${styles.join(",") || "solid"}"`;
}

function nodeOf(item: TreeItem): string {
  const { key, kind, lines, note, reason, choicePoint, frames = [] } = item;
  const below = [
    note && plainText(noteOf(item)),
    reason,
    kind === "cut" && "cut away",
    choicePoint && `CHP${choicePoint}`,
  ];
  const label = quoted([...lines.map(codeText), ...below.filter((line) => typeof line === "string")]);
  const look = kind === "dead-end" ? `shape=plaintext, fontcolor="#${COLOURS.failure}"` : penOf(boxPen(item));
  return frames.reduceRight(
    (inner, frame) =>
      `subgraph ${quoted([`cluster ${frame.key}`])} { label=${quoted([frame.title])}; style=dashed; labeljust=l; ${inner} }`,
    `${quoted([key])} [label=${label}, ${look}];`,
  );
}

export function dotOf(trees: readonly Tree[]): string {
  const items = trees.flatMap((tree) => spelledOut(tree, isPrintable));
  const edges = items.flatMap((item) =>
    item.parent === null
      ? []
      : `${quoted([item.parent])} -> ${quoted([item.key])} [label=${quoted(item.edge.map((line) => ` ${codeText(line)} `))}, ${penOf(edgePen(item))}];`,
  );
  const settings = [
    'graph [ordering=out, fontname="monospace", fontsize=10];',
    'node [shape=box, fontname="monospace", fontsize=11, height=0.3, width=0.3];',
    'edge [arrowhead=none, fontname="monospace", fontsize=10];',
  ];
  return `digraph tree {\n${[...settings, ...items.map(nodeOf), ...edges].map((line) => `  ${line}\n`).join("")}}\n`;
}
