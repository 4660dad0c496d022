/** A column of the layout, with its children from left to right. */
export interface Column {
  readonly depth: number;
  /** With the space around it. */
  readonly width: number;
  readonly isStub: boolean;
  readonly children: readonly Column[];
  x: number;
}

/**
 * Puts the newest branch on one vertical line, with finished branches packed to its left and stubs to its right.
 * A tidy layout centres each parent, which in a wide tree throws the lit path from side to side and off the screen.
 */
export function straighten(root: Column): void {
  const spine: Column[] = [];
  for (
    let column: Column | undefined = root;
    column;
    column = column.children.findLast(({ isStub }) => !isStub)
  )
    spine.push(column);
  const leftEdges = spine.map(({ width }) => -width / 2);

  // From the bottom up, so that each branch goes round those that hang lower.
  for (const parent of spine.toReversed()) {
    const next = spine.at(parent.depth + 1);
    const at = next ? parent.children.indexOf(next) : 0;
    for (const branch of parent.children.slice(0, at).toReversed()) {
      const columns = [branch];
      for (const column of columns) columns.push(...column.children);
      const shift = Math.min(
        ...columns.map(({ depth, x, width }) => (leftEdges[depth] ?? Infinity) - x - width / 2),
      );
      for (const column of columns) {
        column.x += shift;
        leftEdges[column.depth] = Math.min(leftEdges[column.depth] ?? Infinity, column.x - column.width / 2);
      }
    }
    const stubs = parent.children.slice(next ? at + 1 : 0);
    let edge = next ? next.width / 2 : -stubs.reduce((sum, { width }) => sum + width, 0) / 2;
    if (!next && stubs.length > 0) leftEdges[parent.depth + 1] = edge;
    for (const stub of stubs) {
      stub.x = edge + stub.width / 2;
      edge += stub.width;
    }
    parent.x = 0;
  }
}
