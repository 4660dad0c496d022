// A built-in that calls a goal is compiled as a control construct where the clause spells that goal out.

import { anyTerm, aPartialList } from "../builtins/checks.ts";
import { builtin } from "../builtins/declare.ts";
import { Builtin } from "../machine/builtin.ts";
import { copyWithDelays } from "../machine/delays.ts";
import type { Procedure, World } from "../machine/world.ts";
import { fixedBodyOf, type Body, type CallSite } from "../program/body.ts";
import type { Slot, Template } from "../program/template.ts";
import { BYTES, charge } from "../terms/heap.ts";
import { CONS, NIL } from "../terms/symbols.ts";
import { Struct } from "../terms/term.ts";

export type MetaCall =
  | { readonly kind: "once" | "ignore" | "not" | "findall"; readonly body: Body }
  | { readonly kind: "forall"; readonly body: Body; readonly action: Body };

export function metaCallAt(site: CallSite, world: World): MetaCall | null {
  if (!(world.procedureAt(site) instanceof Builtin)) return null;
  const bodyAt = (place: number) => fixedBodyOf(site.args[place], site.origin);
  switch (String(site.functor)) {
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

// A bag is a cell that holds the solutions and their last cell. As a term, it is seen by the census of memory.
const STEPS = {
  open: builtin("open(?List, -Bag)", "", [aPartialList, anyTerm], (machine, _list, bag) => {
    const start = new Struct(CONS, NIL, NIL, 0);
    return machine.unify(bag, new Struct(CONS, start, start, 0));
  }),
  keep: builtin("keep(?Template, +Bag)", "", [anyTerm, anyTerm], (machine, template, bag) => {
    const cell = new Struct(CONS, copyWithDelays(template, machine), NIL, 0);
    ((bag as Struct).second as Struct).setArg(1, cell);
    (bag as Struct).setArg(1, cell);
    charge(BYTES.listCell);
  }),
  close: builtin("close(?List, +Bag)", "", [anyTerm, anyTerm], (machine, list, bag) =>
    machine.unify(list, ((bag as Struct).first as Struct).second),
  ),
};

interface StepSite extends CallSite {
  readonly step: Builtin;
}

/** One of the three steps that `findall/3` is made of. */
export function bagStep(name: keyof typeof STEPS, findall: CallSite, term: Template, bag: Slot): StepSite {
  return { ...findall, args: [term, bag], step: STEPS[name].with({ isIso: true, isSimple: true }) };
}

export function procedureAt(site: CallSite | StepSite, world: World): Procedure | undefined {
  return "step" in site ? site.step : world.procedureAt(site);
}
