import { create } from "zustand";
import type { Range } from "../../../engine/protocol.ts";
import { useWorkspace } from "../workspace/store.ts";

interface BreakpointState {
  /** The lines of the program that have a breakpoint. The editor keeps them in step with its text. */
  readonly lines: readonly Range[];
  /** The student has asked `trace`, so Run stops at the start of every query. */
  readonly isTracing: boolean;
}

const NONE: BreakpointState = { lines: [], isTracing: false };

export const useBreakpoints = create<BreakpointState>(() => NONE);

/** Sets or clears those of the lines that hold these offsets. */
export function setBreakpoints(changes: readonly { at: number; isOn: boolean }[], program: string): void {
  const lines = new Map(useBreakpoints.getState().lines.map((line) => [line.from, line]));
  for (const { at, isOn } of changes) {
    const from = program.lastIndexOf("\n", at) + 1;
    if (isOn) lines.set(from, { from, to: `${program}\n`.indexOf("\n", at) });
    else lines.delete(from);
  }
  useBreakpoints.setState({ lines: [...lines.values()].sort((a, b) => a.from - b.from) });
}

useWorkspace.subscribe(({ opening }, before) => opening !== before.opening && useBreakpoints.setState(NONE));
