// zcompare/3 ties two integers to an atom.

import { delayOn } from "../../core/machine/attributes.ts";
import { atom, deref, Var, type Term } from "../../core/terms/term.ts";
import {
  added,
  constantSum,
  difference,
  imposeLinear,
  Linear,
  simplified,
  sumOf,
  type Relation,
  type Sum,
} from "./linear.ts";
import type { Solver } from "./solver.ts";
import { Propagator, verdictOf, type Variable, type Verdict } from "./store.ts";

const ORDERS: Term[] = ["<", "=", ">"].map(atom);

function meanings(a: Variable, b: Variable): [Sum, Relation][] {
  const below = (x: Variable, y: Variable) => added(difference(sumOf(x), sumOf(y)), constantSum(1));
  return [
    [below(a, b), "≤"],
    [difference(sumOf(a), sumOf(b)), "="],
    [below(b, a), "≤"],
  ];
}

export class Ordered extends Propagator {
  private readonly cases: Linear[];

  private constructor(
    private readonly order: Var,
    a: Variable,
    b: Variable,
  ) {
    super([a, b], "onBounds", 0);
    this.cases = meanings(a, b).map(([sum, relation]) => new Linear(simplified(sum), relation));
  }

  static impose(order: Term, a: Variable, b: Variable, solver: Solver): boolean {
    if (!(order instanceof Var))
      return ORDERS.includes(order) && imposeLinear(...meanings(a, b)[ORDERS.indexOf(order)], solver);
    const ordered = new Ordered(order, a, b);
    // If the order is given first, the goal is posted again.
    if (ordered.known() < 0) delayOn([order], { goal: solver.constraint?.goal as Term }, solver.machine);
    return solver.add(ordered);
  }

  private known(): number {
    return this.cases.findIndex((each) => each.holds());
  }

  propagate({ machine }: Solver): Verdict {
    if (!(deref(this.order) instanceof Var)) return "done";
    const index = this.known();
    return index < 0 ? "waiting" : verdictOf(machine.unify(this.order, ORDERS[index]), true);
  }
}
