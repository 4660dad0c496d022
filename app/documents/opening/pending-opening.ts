// A program takes time to arrive, and whatever the user does in that time wins over it.

import { differs } from "../../state/run/store.ts";
import { useWorkspace } from "../../state/workspace/store.ts";

export interface PendingOpening {
  /** Another program has been asked for, or opened, since. */
  isSuperseded(): boolean;
  /** The program on screen has been changed since. */
  isEdited(): boolean;
}

let latest = 0;

/** To be called as the user asks for a program, before anything is awaited. */
export function beginOpening(): PendingOpening {
  const ticket = ++latest;
  const { workspace, opening } = useWorkspace.getState();
  return {
    isSuperseded: () => ticket !== latest || opening !== useWorkspace.getState().opening,
    isEdited: () => differs(workspace, useWorkspace.getState().workspace),
  };
}
