// A value that a variable has lost can be asked about: by the pointer, by a tap, or by the keys.

import { createContext, useContext, type KeyboardEvent, type MouseEvent, type PointerEvent } from "react";
import type { DomainRow, Segment } from "../../../engine/protocol.ts";

export interface Missing {
  /** That of the variable's row. */
  readonly id: number;
  readonly value: Segment["value"];
}

interface Asking {
  readonly asked: Missing | null;
  readonly hover: (missing: Missing | null) => void;
  /** It stays asked when the pointer has left. */
  readonly pin: (missing: Missing) => void;
}

export const AskingContext = createContext<Asking>({ asked: null, hover() {}, pin() {} });

export const isMissing = ({ state }: Segment) => state === "gone" || state === "removed";
export const nameOf = ({ name }: DomainRow) => name.map(({ text }) => text).join("");

/** Gives the props of the button for a missing value. */
export function useMissing() {
  const { asked, hover, pin } = useContext(AskingContext);
  return (row: DomainRow, { value, text, state }: Segment) => {
    const missing = { id: row.id, value };
    return {
      "aria-label": `${text}, ${state === "removed" ? "just removed" : "gone"} from ${nameOf(row)}`,
      "data-missing": true,
      "data-asked": asked?.id === row.id && asked.value === value,
      tabIndex: -1,
      onPointerEnter: ({ pointerType }: PointerEvent) => pointerType !== "touch" && hover(missing),
      onPointerLeave: () => hover(null),
      // With the focus here, the arrow keys would no longer step.
      onMouseDown: (event: MouseEvent) => event.preventDefault(),
      onClick: () => pin(missing),
      onFocus: () => pin(missing),
    };
  };
}

const MOVES: Record<string, number | undefined> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Hundreds of values would be too many stops for the Tab key, so the arrows go through them. */
export function moveAmongMissing(event: KeyboardEvent<HTMLElement>): void {
  const all = [...event.currentTarget.querySelectorAll<HTMLElement>("[data-missing]")];
  const by = MOVES[event.key];
  if (!by || all.length === 0) return;
  event.preventDefault();
  const at = all.indexOf(event.target as HTMLElement);
  const lineOf = (element: HTMLElement | undefined) => element?.closest("[data-line]");
  const isVertical = /Up|Down/.test(event.key) && at >= 0;
  const ahead = by > 0 ? all.slice(at + 1) : all.slice(0, Math.max(at, 0)).reverse();
  ahead.find((each) => !isVertical || lineOf(each) !== lineOf(all[at]))?.focus();
}
