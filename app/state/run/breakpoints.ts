import { create } from "zustand";
import type { Range } from "../../../engine/protocol.ts";

/** The lines of the program that have a breakpoint. The editor keeps them in step with its text. */
export const useBreakpoints = create<{ readonly lines: readonly Range[] }>(() => ({ lines: [] }));
