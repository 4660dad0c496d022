// All that is loaded on demand. plunit is here, above the other libraries, because it puts errors and answers into words.

import { RARER_LIBRARIES } from "../library/extras/index.ts";
import type { Family } from "../library/system.ts";
import library from "./plunit/plunit.pl?raw";
import { plunit } from "./plunit/plunit.ts";

export const EXTRAS: readonly Family[] = [
  ...RARER_LIBRARIES,
  { title: "Unit tests", builtins: plunit, library },
];
