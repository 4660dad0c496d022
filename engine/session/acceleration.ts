// The compiled reducer is given to sessions from outside, so that the page need not fetch it before a run is long.

import type { accelerate as Accelerate, Thresholds } from "../compiler/reducer.ts";
import type { Machine } from "../core/machine/machine.ts";

let provided: typeof Accelerate | undefined;

export function provideCompiler(accelerate: typeof Accelerate): void {
  provided = accelerate;
}

/** Until the compiler is provided, the machine takes plain steps. */
export function speedUp(machine: Machine, after: Thresholds): void {
  if (!machine.control.accelerator) provided?.(machine, after);
}
