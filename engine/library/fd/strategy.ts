// The options of labeling: which variable comes next, and how its values are split.

import type { Decision } from "../../core/machine/events.ts";
import { domainError } from "../../core/terms/errors.ts";
import { Atom, Struct, type Term } from "../../core/terms/term.ts";
import { aList, bound } from "../checks.ts";
import { floored, magnitude, minus, negated, plus, truncated, type Bound } from "./bounds.ts";
import type { Domain } from "./domain.ts";
import { propagatorsOn } from "./residue.ts";
import type { Variable } from "./store.ts";

/** Of the variables with the least key, the leftmost is taken. A second key settles a tie before that. */
type Key = (variable: Variable) => Bound;

const size: Key = ({ domain }) => domain.size;
const constraints: Key = (variable) =>
  -new Set(propagatorsOn(variable).map(({ constraint }) => constraint)).size;

const SELECTIONS: Record<string, Key[]> = Object.fromEntries(
  Object.entries<Key[]>({
    "leftmost input_order": [],
    "ff first_fail": [size],
    "ffc most_constrained dom_w_deg impact": [size, constraints],
    "min smallest": [({ domain }) => domain.min],
    "max largest": [({ domain }) => negated(domain.max)],
    anti_first_fail: [({ domain }) => negated(domain.size)],
    occurrence: [constraints],
    max_regret: [({ domain }) => minus(domain.min, domain.after(domain.min))],
  }).flatMap(([names, keys]) => names.split(" ").map((name) => [name, keys])),
);

const BRANCHINGS = ["step", "enum", "bisect", "median", "middle"] as const;

export interface Objective {
  readonly expression: Term;
  readonly isMinimum: boolean;
}

export interface Strategy {
  /** An option needs the labeling that is written in Prolog. */
  readonly isSpecial: boolean;
  readonly keys: readonly Key[];
  readonly branching: (typeof BRANCHINGS)[number];
  readonly isDown: boolean;
  readonly objectives: readonly Objective[];
  /** SWI-Prolog's objectives order all solutions. SICStus's give the best one, or with `all` each better one. */
  readonly wanted: "sorted" | "best" | "improving";
}

export function strategyOf(options: Term): Strategy {
  const chosen: Partial<Record<"selection" | "branching" | "order", string>> = {};
  const objectives: Objective[] = [];
  let [wanted, wantsAll, isSpecial]: [Strategy["wanted"], boolean, boolean] = ["sorted", false, false];
  const choose = (kind: keyof typeof chosen, name: string) => {
    if (chosen[kind])
      throw domainError(`${chosen[kind] === name ? "nonrepeating" : "consistent"}_labeling_options`, options);
    chosen[kind] = name;
  };
  for (const option of aList(options).map(bound)) {
    const name =
      option instanceof Atom ? option.name : option instanceof Struct ? String(option.functor) : "";
    if (Object.hasOwn(SELECTIONS, name)) choose("selection", name);
    else if (BRANCHINGS.some((each) => each === name)) choose("branching", name);
    else if (name === "up" || name === "down") choose("order", name);
    else if (/^m(in|ax)(imize)?\/1$/.test(name)) {
      objectives.push({ expression: (option as Struct).first, isMinimum: name.startsWith("min") });
      if (name.includes("imize")) wanted = "best";
    } else if (name === "all") wantsAll = true;
    else if (
      /^(variable|value|assumptions|discrepancy|random_variable|random_value)\/1$|^time_out\/2$/.test(name)
    )
      isSpecial = true;
    else if (!["satisfy", "best", "bab", "restart", "upto_ground"].includes(name))
      throw domainError("labeling_option", option);
  }
  return {
    isSpecial,
    keys: SELECTIONS[chosen.selection ?? "leftmost"],
    branching: (chosen.branching ?? "step") as Strategy["branching"],
    isDown: chosen.order === "down",
    objectives,
    wanted: wanted === "best" && wantsAll ? "improving" : wanted,
  };
}

/** Its place, or -1 if all from `from` on have their values. */
export function selected(variables: readonly Variable[], from: number, keys: readonly Key[]): number {
  let best = -1;
  for (let i = from; i < variables.length; i++) {
    if (variables[i].domain.size === 1) continue;
    if (keys.length === 0) return i;
    if (best < 0 || precedes(variables[i], variables[best], keys)) best = i;
  }
  return best;
}

function precedes(a: Variable, b: Variable, keys: readonly Key[]): boolean {
  for (let i = 0; i < keys.length; i++) {
    const ours = keys[i](a);
    const theirs = keys[i](b);
    if (ours !== theirs) return ours < theirs;
  }
  return false;
}

function median(domain: Domain): Bound {
  const ranges = domain.ranges();
  for (let [i, left] = [0, floored(minus(domain.size, 1), 2)]; ; i += 2) {
    if (plus(ranges[i], left) <= ranges[i + 1]) return plus(ranges[i], left);
    left = minus(left, plus(minus(ranges[i + 1], ranges[i]), 1));
  }
}

function middle(domain: Domain): Bound {
  const centre = floored(plus(domain.min, domain.max), 2);
  const [below, above] = [domain.within(-Infinity, centre).max, domain.after(centre)];
  return magnitude(minus(centre, below)) <= minus(above, centre) ? below : above;
}

export type Split = Pick<Decision, "relation" | "value">;

export function firstSplit(domain: Domain, { branching, isDown }: Strategy): Split {
  if (branching === "bisect") {
    const centre = truncated(plus(domain.min, domain.max), 2);
    return { relation: isDown ? ">" : "≤", value: centre === domain.max ? minus(centre, 1) : centre };
  }
  const value =
    branching === "median"
      ? median(domain)
      : branching === "middle"
        ? middle(domain)
        : isDown
          ? domain.max
          : domain.min;
  return { relation: "=", value };
}

export function nextSplit(
  { relation, value }: Split,
  domain: Domain,
  { branching, isDown }: Strategy,
): Split | null {
  if (branching === "bisect")
    return (relation === ">") === isDown ? { relation: isDown ? "≤" : ">", value } : null;
  if (branching !== "enum") return relation === "=" ? { relation: "≠", value } : null;
  if (value === (isDown ? domain.min : domain.max)) return null;
  return { relation, value: isDown ? domain.within(-Infinity, minus(value, 1)).max : domain.after(value) };
}
