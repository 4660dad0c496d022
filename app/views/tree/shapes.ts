// Draws one item around its own origin. Text only ever goes in as text.

import type { Selection } from "d3-selection";
import type { Code } from "../../../engine/protocol.ts";
import {
  isStub,
  LABEL_LINE_HEIGHT,
  LINE_HEIGHT,
  NOTE_HEIGHT,
  NOTE_SIGNS,
  proseWidth,
  STEM,
  type Placed,
} from "../../../engine/pure.ts";
import { spanClass } from "../../panes/Text.tsx";

export type Group = Selection<SVGGElement, unknown, null, undefined>;
type Text = Selection<SVGTextElement, unknown, null, undefined>;

function addSpans(text: Text, code: Code): void {
  for (const span of code) {
    for (const piece of span.text.split(/(…)/).filter(Boolean))
      text
        .append("tspan")
        .attr("class", `code ${spanClass(span)} ${piece === "…" ? "ellipsis" : ""}`)
        .text(piece);
  }
}

function addLines(group: Group, lines: readonly Code[], top: number, lineHeight: number, left: number): void {
  lines.forEach((line, i) =>
    addSpans(
      group
        .append("text")
        .attr("x", left)
        .attr("y", top + (i + 0.5) * lineHeight),
      line,
    ),
  );
}

export function drawItem(group: Group, { item, width, height, labelWidth }: Placed, canAsk: boolean): void {
  group.selectChildren().remove();
  if (item.edge.length > 0) {
    const label = group.append("g").attr("class", "label");
    const top = -STEM - item.edge.length * LABEL_LINE_HEIGHT;
    label
      .append("rect")
      .attr("x", -labelWidth / 2)
      .attr("y", top)
      .attr("width", labelWidth)
      .attr("height", item.edge.length * LABEL_LINE_HEIGHT);
    addLines(label, item.edge, top, LABEL_LINE_HEIGHT, 0);
  }
  if (item.lines.length > 0) {
    const box = group.append("g").attr("class", "box");
    box
      .append("rect")
      .attr("x", -width / 2)
      .attr("width", width)
      .attr("height", height)
      .attr("rx", isStub(item) ? height / 2 : 7);
    addLines(box, item.lines, (height - item.lines.length * LINE_HEIGHT) / 2, LINE_HEIGHT, 0);
  }
  if (item.kind === "cut") {
    group
      .append("path")
      .attr("class", "snip")
      .attr("d", `M${-width / 2} ${height - 2}L${width / 2} 2`);
    group.append("title").text("Removed by a cut or an exception, and never tried");
  }
  if (item.note) {
    const note = group
      .append("text")
      .attr("class", `note ${item.note.tone}`)
      .attr("y", height + NOTE_HEIGHT / 2 + 1);
    note.append("tspan").attr("class", "sign").text(`${NOTE_SIGNS[item.note.tone]} `);
    for (const part of item.note.text) {
      if (typeof part === "string") note.append("tspan").text(part);
      else addSpans(note, part);
    }
  }
  if (item.reason) {
    const reason = group.append("g").attr("class", "label reason");
    const half = proseWidth([item.reason]) / 2;
    reason
      .append("rect")
      .attr("x", -half)
      .attr("y", height + 3)
      .attr("width", 2 * half)
      .attr("height", LABEL_LINE_HEIGHT);
    reason
      .append("text")
      .attr("y", height + 3 + LABEL_LINE_HEIGHT / 2)
      .text(item.reason);
  }
  if (canAsk && item.kind === "goal") {
    const ask = group
      .append("g")
      .attr("class", "ask")
      .attr("transform", `translate(${width / 2} ${height})`);
    ask.append("title").text("Why not this clause?");
    ask.append("circle").attr("r", 9);
    ask.append("text").text("?");
  }
  if (item.choicePoint) {
    const name = `CHP${item.choicePoint}`;
    const badgeWidth = 12 + name.length * 7.4;
    const badge = group
      .append("g")
      .attr("class", "badge")
      .attr("transform", `translate(${Math.max(width / 2 - badgeWidth / 2 + 6, badgeWidth / 2 + 4)} -2)`);
    badge
      .append("rect")
      .attr("x", -badgeWidth / 2)
      .attr("y", -8)
      .attr("width", badgeWidth)
      .attr("height", 16)
      .attr("rx", 8);
    badge.append("text").text(name);
  }
}

/** An edge of no length, which a new one grows out of. */
export function budPath({ x, y, height }: Placed): string {
  const bottom = y + height;
  return `M${x},${bottom}V${bottom}C${x},${bottom} ${x},${bottom} ${x},${bottom}V${bottom}`;
}
