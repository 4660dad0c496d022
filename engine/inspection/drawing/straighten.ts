/** A block of the layout, with its children from left to right. */
export interface Column {
  /** Its middle. */
  x: number;
  readonly top: number;
  /** With the space around it. */
  readonly width: number;
  readonly height: number;
  /** How far right of its middle its edge arrives. */
  readonly anchor: number;
  readonly isStub: boolean;
  readonly children: readonly this[];
}

/** Parents first. */
export function descendants<Block extends Column>(root: Block): Block[] {
  const all = [root];
  for (const block of all) all.push(...block.children);
  return all;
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
  for (const column of spine) column.x = -column.anchor;
  const settled = [...spine];
  const beside = ({ top, height }: Column) =>
    settled.filter((other) => other.top < top + height && top < other.top + other.height);

  // From the bottom up, so that each branch goes round those that hang lower.
  for (const [depth, parent] of [...spine.entries()].reverse()) {
    const next = spine.at(depth + 1);
    const at = next ? parent.children.indexOf(next) : -1;
    const stubs = parent.children.slice(at + 1);
    let edge = next
      ? Math.max(...stubs.flatMap(beside).map(({ x, width }) => x + width / 2))
      : -stubs.reduce((sum, { width }) => sum + width, 0) / 2;
    for (const stub of stubs) {
      stub.x = edge + stub.width / 2;
      edge += stub.width;
    }
    settled.push(...stubs);
    for (const branch of parent.children.slice(0, Math.max(at, 0)).toReversed()) {
      const columns = descendants(branch);
      let shift = Infinity;
      for (const column of columns)
        for (const other of beside(column))
          shift = Math.min(shift, other.x - other.width / 2 - column.x - column.width / 2);
      for (const column of columns) column.x += shift;
      settled.push(...columns);
    }
  }
}
