import { create } from "zustand";
import { showStep, stepBy } from "../../state/run/actions.ts";
import { useRun } from "../../state/run/store.ts";
import { MAGNIFICATION, prefer, usePreferences } from "../../state/workspace/preferences.ts";
import { edit, useWorkspace } from "../../state/workspace/store.ts";
import { present } from "./entry.ts";

export const useQrCode = create(() => ({ isShown: false }));

export function toggleQrCode(): void {
  useQrCode.setState(({ isShown }) => ({ isShown: !isShown }));
}

export function magnify(steps: number): void {
  const { least, most, step } = MAGNIFICATION;
  prefer({
    magnification: Math.max(least, Math.min(most, usePreferences.getState().magnification + steps * step)),
  });
}

export function toggleBookmark(): void {
  const [{ bookmarks }, { cursor }] = [useWorkspace.getState().workspace, useRun.getState()];
  edit({
    bookmarks: bookmarks.includes(cursor)
      ? bookmarks.filter((step) => step !== cursor)
      : [...bookmarks, cursor].sort((a, b) => a - b),
  });
}

export function toBookmark(direction: 1 | -1): void {
  const [{ bookmarks }, { cursor }] = [useWorkspace.getState().workspace, useRun.getState()];
  const step =
    direction > 0 ? bookmarks.find((each) => each > cursor) : bookmarks.findLast((each) => each < cursor);
  if (step !== undefined) showStep(step);
}

const KEYS: Record<string, () => void> = {
  ArrowDown: () => stepBy(1),
  ArrowUp: () => stepBy(-1),
  "+": () => magnify(1),
  "=": () => magnify(1),
  "-": () => magnify(-1),
  k: toggleBookmark,
  "]": () => toBookmark(1),
  "[": () => toBookmark(-1),
  q: toggleQrCode,
  // Only the tree is presented.
  v: () => undefined,
  Escape: () => (useQrCode.getState().isShown ? toggleQrCode() : present(false)),
};

/** These come before the page's own keys. */
export function handlePresenterKey(event: KeyboardEvent): void {
  const act = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  const isTaken =
    (event.target as Element).closest("[role=menu], [contenteditable], [role=tree]") &&
    event.key !== "Escape";
  if (
    !act ||
    isTaken ||
    event.metaKey ||
    (event.ctrlKey && !event.altKey) ||
    document.querySelector("[role=menu]")
  )
    return;
  event.preventDefault();
  event.stopPropagation();
  act();
}
