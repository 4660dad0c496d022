import { code } from "../../../session/prose.ts";
import { nextRow, openedFrame, type Item } from "../items.ts";
import { widthOf } from "../measures.ts";
import { TITLE_HEIGHT, type Block, type Setting } from "./block.ts";
import { boxBlock } from "./box.ts";
import { dotBlock } from "./dot.ts";
import { rowBlock, rowStart, type RowStart } from "./row.ts";

/** From an edge to the title of the frame that it enters. */
export const TITLE_INDENT = 9;

/** An item, its block, and where that is. */
export interface Spot {
  readonly item: Item;
  readonly block: Block;
  readonly parent: Spot | null;
  readonly children: Spot[];
  /** The room above the block for the title of a frame that begins here, and how far right that reaches. */
  readonly lead: number;
  readonly titleRight: number;
  x: number;
  y: number;
}

/** Measures the items, which come parents first. They are yet to be placed. */
export function spotsOf(items: readonly Item[], setting: Setting): Spot[] {
  const starts = new Map<Item, RowStart>();
  const chains = new Map<Item, { column: number }>();
  for (const item of items.filter(({ level }) => level === "row")) {
    const start = rowStart(item, setting);
    const chain = (item.parent && nextRow(item.parent) === item && chains.get(item.parent)) || { column: 0 };
    if (nextRow(item)) chain.column = Math.max(chain.column, start.right);
    starts.set(item, start);
    chains.set(item, chain);
  }
  const spots = new Map<Item | null, Spot>();
  for (const item of items) {
    const start = starts.get(item);
    // An outline has no room for a column of labels that its widest row would push out.
    const column = setting.isOutline ? (start?.right ?? 0) : (chains.get(item)?.column ?? 0);
    const block = start
      ? rowBlock(item, start, column, setting)
      : (item.level === "box" ? boxBlock : dotBlock)(item, setting);
    const [parent, frame] = [spots.get(item.parent) ?? null, openedFrame(item)];
    const titleRight = frame ? TITLE_INDENT + widthOf(code(frame.title)) + 2 : 0;
    const spot = {
      item,
      block,
      parent,
      children: [],
      lead: frame ? TITLE_HEIGHT : 0,
      titleRight,
      x: 0,
      y: 0,
    };
    parent?.children.push(spot);
    spots.set(item, spot);
  }
  return [...spots.values()];
}
