// The trees that can be exported, and what is done to them for paper.

import { countWhile } from "../../core/terms/search.ts";
import type { Viewer } from "../views/snapshot.ts";
import { code, codeText, type Code, type Prose } from "../../session/prose.ts";
import type { TreeItem } from "../views/tree/items.ts";
import type { TermNode } from "../views/unify/term-tree.ts";

export type Tree = readonly TreeItem[];

/** A larger tree is folded as on screen. */
export const UNFOLDED_NODES = 1000;

/** With no `cursor` it is the whole tree, in which no path is lit. */
export function searchTree(viewer: Viewer, isFirstOnly: boolean, cursor?: number): Tree {
  const step = cursor ?? viewer.record.length;
  const isUnfolded = countWhile(viewer.record.nodes, (node) => node.step <= step) <= UNFOLDED_NODES;
  const items = viewer.tree(step, { opened: {}, isFirstOnly, isUnfolded });
  return cursor === undefined ? items.map((item) => ({ ...item, isOnPath: false, isCurrent: false })) : items;
}

export function termTrees(nodes: readonly TermNode[]): Tree[] {
  const trees: TreeItem[][] = [];
  for (const { id, parent, label, isVariable, isTail } of nodes) {
    if (parent === null) trees.push([]);
    const lines = [[{ text: isTail ? `|${label}` : label, isVariable }]];
    trees[trees.length - 1].push({
      key: `${id}`,
      parent: parent === null ? null : `${parent}`,
      kind: "goal",
      lines,
      edge: [],
    });
  }
  return trees;
}

/** Only the root keeps its text. All other boxes get one size, so that none tells what belongs in it. */
export function blanked(tree: Tree): Tree {
  const boxes = tree.filter(({ kind }) => kind === "goal" || kind === "answer");
  const width = Math.max(...boxes.flatMap(({ lines }) => lines.map((line) => codeText(line).length)));
  const lines = Array.from({ length: Math.max(2, ...boxes.map(({ lines }) => lines.length)) }, () =>
    code(" ".repeat(width)),
  );
  const gap = code("........");
  return tree.map((item) => ({
    ...item,
    kind: item.kind === "answer" ? "goal" : item.kind,
    lines: item.parent === null ? item.lines : boxes.includes(item) ? lines : item.lines.map(() => code(" ")),
    edge: item.edge.length > 0 ? [gap] : [],
    note: item.kind === "dead-end" ? { tone: "failure", text: [gap] } : undefined,
    reason: item.reason && codeText(gap),
  }));
}

/** Writes the characters that a format cannot hold as Prolog's escapes. This comes before layout, since they take room. */
export function spelledOut(tree: Tree, canHold: (character: string) => boolean): Tree {
  const text = (given: string) =>
    Array.from(given, (each) => (canHold(each) ? each : `\\x${each.codePointAt(0)?.toString(16)}\\`)).join(
      "",
    );
  const inCode = (spans: Code) => spans.map((span) => ({ ...span, text: text(span.text) }));
  const inProse = (words: Prose) =>
    words.map((part) => (typeof part === "string" ? text(part) : inCode(part)));
  return tree.map((item) => ({
    ...item,
    lines: item.lines.map(inCode),
    edge: item.edge.map(inCode),
    note: item.note && { ...item.note, text: inProse(item.note.text) },
    reason: item.reason && text(item.reason),
    frames: item.frames?.map((frame) => ({ ...frame, title: text(frame.title) })),
  }));
}

export const isPrintable = (character: string) => !/[\p{Cc}\p{Cs}\p{Cn}]/u.test(character);
