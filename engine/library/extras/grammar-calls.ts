// Grammar bodies that thread any state, and not only a list.

import { call } from "../../core/machine/calling.ts";
import { phraseGoal } from "../../core/program/grammar.ts";
import { anyTerm, bound } from "../checks.ts";
import { builtin } from "../declare.ts";

export const grammarCalls = [
  builtin(
    "call_dcg(:Body, ?Before, ?After)",
    "Like phrase/3, but Before and After need not be lists.",
    [bound, anyTerm, anyTerm],
    (machine, body, before, after) => call(machine, phraseGoal(body, before, after)),
  ),
];
