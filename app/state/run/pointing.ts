// What the pointer is over. Every pane lights its own part of it.

import { create } from "zustand";
import type { Place } from "../../../engine/protocol.ts";

/** `offset` is set while the pointer is over the program's text. */
export type Pointed = Place & { readonly offset?: number };

export const usePointed = create<Pointed>(() => ({}));

export function point({ node, range, offset }: Pointed = {}): void {
  usePointed.setState({ node, range, offset }, true);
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
