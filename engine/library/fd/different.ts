// X ≠ Y + offset, which is most of many models.

import { minus, plus, type Bound } from "./bounds.ts";
import type { Solver } from "./solver.ts";
import { Propagator, verdictOf, type Variable, type Verdict } from "./store.ts";

/** It is queued only when it is posted, or its variables are unified. A new value has the solver call `passOn`. */
export class Different extends Propagator {
  constructor(
    private readonly x: Variable,
    private readonly y: Variable,
    private readonly offset: Bound,
  ) {
    super([x, y], "differences", 0);
  }

  /** That can be seen from its variables, so the trail need not keep it. */
  override get isWaiting(): boolean {
    return !this.isDone && !this.x.isFixed && !this.y.isFixed;
  }

  passOn(fixed: Variable, solver: Solver): boolean {
    const { x, y, offset } = this;
    const other = fixed === x ? y : x;
    const { domain } = other;
    const next = domain.without(fixed === x ? minus(x.domain.min, offset) : plus(y.domain.min, offset));
    if (next === domain) return true;
    solver.beginTurn(this);
    return solver.update(other, next);
  }

  propagate(solver: Solver): Verdict {
    const { x, y, offset } = this;
    if (x.isFixed || y.isFixed) return verdictOf(this.passOn(x.isFixed ? x : y, solver), true);
    return x.isSameAs(y) ? verdictOf(offset !== 0, true) : "waiting";
  }
}
