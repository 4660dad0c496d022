// Variables that must all differ.

import { chargeWork } from "../../core/terms/heap.ts";
import type { Bound } from "./bounds.ts";
import { unsupportedIn } from "./bit-matching.ts";
import { isNarrow, lowestBit } from "./domain.ts";
import type { Solver } from "./solver.ts";
import { Propagator, type Variable, type Verdict } from "./store.ts";

/** Once its variable has a value, the others lose that. */
class Taken extends Propagator {
  constructor(
    private readonly all: readonly Variable[],
    private readonly index: number,
  ) {
    super([all[index]], "onValue", 0);
  }

  propagate(solver: Solver): Verdict {
    const { all, index } = this;
    const own = all[index];
    if (!own.isFixed)
      return own.aliases.length > 0 && all.some((other, i) => i !== index && own.isSameAs(other))
        ? "failed"
        : "waiting";
    const { value } = own;
    for (let i = 0; i < all.length; i++) if (i !== index && !solver.exclude(all[i], value)) return "failed";
    chargeWork(all.length);
    return "done";
  }
}

export function imposeDifferent(variables: readonly Variable[], solver: Solver): boolean {
  return (
    new Set(variables).size === variables.length &&
    variables.every((_, i) => solver.add(new Taken(variables, i)))
  );
}

/**
 * Régin's algorithm. Each variable is matched with a value of its own. Another variable can take that value only if
 * its owner can move on, in a chain that ends at a free value or comes round in a cycle.
 */
class Distinct extends Propagator {
  /** It is kept from run to run, and backtracking leaves it alone, since it is only where the search starts. */
  private readonly matching: (Bound | undefined)[];

  constructor(variables: readonly Variable[]) {
    super(variables, "onChange", 2);
    this.matching = variables.map(() => undefined);
  }

  propagate(solver: Solver): Verdict {
    const { variables, matching } = this;
    const open: number[] = [];
    for (let i = 0; i < variables.length; i++) if (!variables[i].isFixed) open.push(i);
    if (open.length < 2) return "done";
    const narrow = this.narrowing(open, solver);
    if (narrow) return narrow;
    // A variable with as many values as there are variables always finds one.
    const tight = open.filter((i) => variables[i].domain.size < open.length);
    chargeWork((tight.length * open.length) >>> 2);
    const owners = new Map<Bound, number>();
    const unmatched = tight.filter((i) => {
      const value = matching[i];
      return (
        value === undefined || owners.has(value) || !variables[i].domain.has(value) || !owners.set(value, i)
      );
    });
    for (const i of unmatched) if (!this.match(i, owners)) return "failed";
    const groups = this.groupsOf(tight, owners);
    for (const owner of tight) {
      if (groups[owner] < 0) continue;
      const value = matching[owner] as Bound;
      for (const i of open)
        if (groups[i] !== groups[owner] && !solver.exclude(variables[i], value)) return "failed";
    }
    return "settled";
  }

  /** Null unless all the values fit in one word. */
  private narrowing(open: readonly number[], solver: Solver): Verdict | null {
    const { variables } = this;
    let { min, max } = variables[open[0]].domain;
    for (let i = 1; i < open.length; i++) {
      const { domain } = variables[open[i]];
      if (domain.min < min) min = domain.min;
      if (domain.max > max) max = domain.max;
    }
    if (!isNarrow(min, max)) return null;
    const sets: number[] = [];
    for (let i = 0; i < open.length; i++) sets.push(variables[open[i]].domain.bitsFrom(min as number));
    const lost = unsupportedIn(sets);
    for (let i = 0; lost && i < open.length; i++)
      for (let bits = lost[i]; bits !== 0; bits &= bits - 1)
        solver.exclude(variables[open[i]], (min as number) + lowestBit(bits));
    return lost ? "settled" : "failed";
  }

  /** Finds the variable a value, by moving others if need be. */
  private match(first: number, owners: Map<Bound, number>): boolean {
    const { variables, matching } = this;
    const takers = new Map<number, number>([[first, -1]]);
    for (const i of takers.keys()) {
      const { domain } = variables[i];
      for (let value = domain.min; value !== Infinity; value = domain.after(value)) {
        const owner = owners.get(value);
        if (owner !== undefined) {
          if (!takers.has(owner)) takers.set(owner, i);
          continue;
        }
        for (let [taker, taken] = [i, value]; taker >= 0; taker = takers.get(taker) as number) {
          owners.set(taken, taker);
          [matching[taker], taken] = [taken, matching[taker] as Bound];
        }
        return true;
      }
    }
    return false;
  }

  /** The strong components, by Tarjan's algorithm. A variable that can reach a free value gets -1. */
  private groupsOf(tight: readonly number[], owners: Map<Bound, number>): number[] {
    const { variables } = this;
    const groups = variables.map(() => -1);
    const [order, low] = [groups.slice(), groups.slice()];
    const isFree = variables.map(() => false);
    const cursors = variables.map(({ domain }) => domain.min);
    const [path, unplaced]: number[][] = [[], []];
    let count = 0;
    const enter = (i: number) => {
      order[i] = low[i] = count++;
      path.push(i);
      unplaced.push(i);
    };
    const follow = (from: number, to: number) => {
      low[from] = Math.min(low[from], low[to]);
      isFree[from] ||= isFree[to];
    };
    for (const first of tight) {
      if (order[first] < 0) enter(first);
      while (path.length > 0) {
        const i = path[path.length - 1];
        if (cursors[i] !== Infinity) {
          const owner = owners.get(cursors[i]);
          cursors[i] = variables[i].domain.after(cursors[i]);
          if (owner === undefined) isFree[i] = true;
          else if (order[owner] < 0) enter(owner);
          else follow(i, owner);
          continue;
        }
        path.pop();
        for (let member = low[i] === order[i] ? -1 : i; member !== i;) {
          member = unplaced.pop() as number;
          isFree[member] = isFree[i];
          groups[member] = isFree[i] ? -1 : i;
          low[member] = variables.length;
        }
        if (path.length > 0) follow(path[path.length - 1], i);
      }
    }
    return groups;
  }
}

export function imposeDistinct(variables: readonly Variable[], solver: Solver): boolean {
  return imposeDifferent(variables, solver) && solver.add(new Distinct(variables));
}
