// A built-in that calls a goal is compiled as a control construct where the clause spells that goal out.

import { anyTerm, aPartialList } from "../library/checks.ts";
import { builtin } from "../library/declare.ts";
import type { Builtin } from "../core/machine/builtin.ts";
import { copyWithAttributes } from "../core/machine/attributes.ts";
import { fixedBodyOf, type Body, type CallSite } from "../core/program/body.ts";
import { BYTES, charge } from "../core/terms/heap.ts";
import { CONS, NIL } from "../core/terms/symbols.ts";
import { Struct } from "../core/terms/term.ts";
import { standardName } from "./standard.ts";

export type MetaCall =
  | { readonly kind: "once" | "ignore" | "not" | "findall"; readonly body: Body }
  | { readonly kind: "forall"; readonly body: Body; readonly action: Body };

export function metaCallAt(site: CallSite, called: Builtin): MetaCall | null {
  const bodyAt = (place: number) => fixedBodyOf(site.args[place], site.origin);
  switch (standardName(called)) {
    case "once/1":
    case "ignore/1":
    case "not/1":
    case "findall/3": {
      const kind = site.functor.name as "once" | "ignore" | "not" | "findall";
      const body = bodyAt(kind === "findall" ? 1 : 0);
      return body && { kind, body };
    }
    case "forall/2": {
      const [body, action] = [bodyAt(0), bodyAt(1)];
      return body && action && { kind: "forall", body, action };
    }
  }
  return null;
}

// A bag is a cell that holds the solutions and their last cell. As a term, it is seen by the heap scan.
const STEPS = {
  open: builtin("open(?List, -Bag)", "", [aPartialList, anyTerm], (machine, _list, bag) => {
    const start = new Struct(CONS, NIL, NIL, 0);
    return machine.unify(bag, new Struct(CONS, start, start, 0));
  }),
  keep: builtin("keep(?Template, +Bag)", "", [anyTerm, anyTerm], (_, template, bag) => {
    const cell = new Struct(CONS, copyWithAttributes(template), NIL, 0);
    ((bag as Struct).second as Struct).setArg(1, cell);
    (bag as Struct).setArg(1, cell);
    charge(BYTES.listCell);
  }),
  close: builtin("close(?List, +Bag)", "", [anyTerm, anyTerm], (machine, list, bag) =>
    machine.unify(list, ((bag as Struct).first as Struct).second),
  ),
};

/** One of the three steps that `findall/3` is made of. */
export function bagStep(name: keyof typeof STEPS): Builtin {
  return STEPS[name].with({ isIso: true, isSimple: true });
}
