// Where the nodes of a term go, for the Unify view and for the pictures of answers.

import { flextree } from "d3-flextree";
import type { TermNode } from "../../engine/protocol.ts";

interface Branch extends TermNode {
  readonly width: number;
  readonly children: Branch[];
}

interface Spacing {
  readonly widthOf: (node: TermNode) => number;
  /** Between neighbours. */
  readonly gap: number;
  /** From the top of a node to the top of its children. */
  readonly level: number;
}

export function layOutTerm(nodes: readonly TermNode[], rootId: number, { widthOf, gap, level }: Spacing) {
  const branches = nodes.map((node): Branch => ({ ...node, width: widthOf(node), children: [] }));
  for (const branch of branches) if (branch.parent !== null) branches[branch.parent].children.push(branch);
  const layout = flextree<Branch>({ nodeSize: ({ data }) => [data.width + gap, level] });
  return layout(layout.hierarchy(branches[rootId]));
}
