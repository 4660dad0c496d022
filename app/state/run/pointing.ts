// What the pointer is over. Every pane lights its own part of it.

import { create } from "zustand";
import type { Place, Range } from "../../../engine/protocol.ts";

export interface Pointed extends Place {
  /** Set while the pointer is over the program's text. */
  readonly offset?: number;
  /** Text of the query, where `range` is text of the program. */
  readonly inQuery?: Range;
  /** The editor scrolls to it, if need be. */
  readonly isRevealed?: boolean;
}

export const usePointed = create<Pointed>(() => ({}));

export function point({ node, range, offset, inQuery, isRevealed }: Pointed = {}): void {
  usePointed.setState({ node, range, offset, inQuery, isRevealed }, true);
}

export function isPointedAt({ node, range }: Place, pointed: Pointed): boolean {
  if (node !== undefined && node === pointed.node) return true;
  return (
    range !== undefined &&
    pointed.offset !== undefined &&
    range.from <= pointed.offset &&
    pointed.offset < range.to
  );
}
