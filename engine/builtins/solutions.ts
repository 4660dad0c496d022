import { collect } from "../machine/collecting.ts";
import { listOf } from "../terms/list.ts";
import { aCallable, anyTerm, aPartialList } from "./checks.ts";
import { builtin, iso } from "./declare.ts";

export const allSolutions = [
  ...iso(
    builtin(
      "findall(?Template, :Goal, ?List)",
      "List has a copy of Template for each solution of Goal.",
      [anyTerm, aCallable, aPartialList],
      (machine, template, goal, list) =>
        collect(machine, {
          template,
          goal,
          argument: 1,
          finish: (found) => machine.unify(list, listOf(found)),
        }),
    ),
  ),
  builtin(
    "findall(?Template, :Goal, ?List, ?Tail)",
    "Like findall/3, but List ends in Tail.",
    [anyTerm, aCallable, anyTerm, anyTerm],
    (machine, template, goal, list, tail) =>
      collect(machine, {
        template,
        goal,
        argument: 1,
        finish: (found) => machine.unify(list, listOf(found, tail)),
      }),
  ),
];
