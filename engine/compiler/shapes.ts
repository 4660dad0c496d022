// V8 optimises for what the fields of a class have held so far, and throws away all the code that relied on that when one
// holds something new. The first heap scan would do it in mid-run, just by setting a `mark`.

import { Continuation, NO_VALUES, Retry } from "../core/machine/continuation.ts";
import { Goal } from "../core/machine/goal.ts";
import { atom, Struct, Var, type Term } from "../core/terms/term.ts";

/** V8 also forgets a shape of which no object is left. */
const samples: object[] = [];

/** Gives each field of the classes that generated code uses every kind of value, and changes those that can change. */
export function warmUpShapes(goal: Goal): void {
  if (samples.length > 0) return;
  const [name, variable] = [atom("sample"), new Var()];
  const end = new Goal(goal.site, NO_VALUES, 0, null);
  const values: Term[] = [0, name, variable];
  let next = end;
  for (const value of values) {
    const point = value === 0 ? { resume: () => null } : Object.create(null);
    const compound = new Struct(name.functor(3), value, value, value);
    const retry = new Retry(0, 0, point, next, value, value, value, value, NO_VALUES);
    next = new Continuation(point, next, value, value, value, value, NO_VALUES);
    for (const marked of [name, compound, end, next]) marked.mark++;
    for (const place of values.keys()) compound.setArg(place, name);
    retry.trailMark++;
    variable.value = compound;
    samples.push(retry, next, variable, new Goal(goal.site, NO_VALUES, 0, next));
  }
}
