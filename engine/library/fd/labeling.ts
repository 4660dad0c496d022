// Labeling. Each decision is one step with an ordinary choice point, and leaves the same subgoal in Goal for the next.

import type { Action } from "../../core/machine/alternative.ts";
import type { Decision } from "../../core/machine/events.ts";
import { Goal } from "../../core/machine/goal.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { callBody } from "../../core/machine/calling.ts";
import { callSite, type CallSite } from "../../core/program/body.ts";
import { inContextOf } from "../../core/program/qualifiers.ts";
import { PrologError } from "../../core/terms/errors.ts";
import { listOf } from "../../core/terms/list.ts";
import { NIL } from "../../core/terms/symbols.ts";
import { atom, functor, match, type Term } from "../../core/terms/term.ts";
import { aList, anyTerm } from "../checks.ts";
import { builtin } from "../declare.ts";
import { randomBelow } from "../random.ts";
import { minus, plus, type Bound } from "./bounds.ts";
import { solverFor } from "./posting.ts";
import type { Domain } from "./domain.ts";
import { Expressions } from "./expressions.ts";
import type { Solver } from "./solver.ts";
import type { Variable } from "./store.ts";
import {
  firstSplit,
  nextSplit,
  selected,
  strategyOf,
  type Objective,
  type Split,
  type Strategy,
} from "./strategy.ts";

/** Skipping more variables than this, time after time, would make a long list quadratic. */
const WORTH_SKIPPING = 32;

const unbound = (advice: string) => new PrologError(atom("instantiation_error"), advice);

function decide({ relation, value }: Split, variable: Variable, subject: Term, solver: Solver): boolean {
  solver.tell({ kind: "decision", subject, relation, value });
  if (relation === "=") return solver.fix(variable, value);
  if (relation === "≠") return solver.exclude(variable, value);
  return relation === ">"
    ? solver.within(variable, plus(value, 1), Infinity)
    : solver.within(variable, -Infinity, relation === "<" ? minus(value, 1) : value);
}

/** That of a search which is under way. A WeakMap would keep every finished model until a full garbage collection. */
type SearchSite = CallSite & { readonly search?: Search };

/** A search for values. Its subgoal reads as the program's own call. */
class Search {
  private readonly site: SearchSite;
  private from = 0;

  constructor(
    private readonly caller: Goal,
    protected readonly variables: readonly Variable[],
    readonly strategy: Strategy,
  ) {
    this.site = { ...(caller.site as CallSite), search: this };
  }

  putFirst({ step }: Machine): true {
    step.continueWith(new Goal(this.site, this.caller.args, 0, step.rest));
    return true;
  }

  resume(machine: Machine): boolean {
    const { variables, strategy, from } = this;
    const place = selected(variables, from, strategy.keys);
    if (place < 0) return this.solved(machine);
    if (strategy.keys.length === 0 && place > from + WORTH_SKIPPING) {
      this.from = place;
      machine.trail.onUndo(() => (this.from = from));
    }
    const { domain } = variables[place];
    const first = new Branch(this, variables[place], domain, firstSplit(domain, strategy));
    machine.choicePoints.push(machine.goal, first);
    return first.apply(machine);
  }

  /** After a decision and its propagation. */
  goOn(machine: Machine): boolean {
    return selected(this.variables, this.from, []) < 0 && !this.isOptimising ? true : this.putFirst(machine);
  }

  protected readonly isOptimising: boolean = false;

  protected solved(_: Machine): boolean {
    return true;
  }

  /** What every decision must also hold to. */
  tighten(_: Solver): boolean {
    return true;
  }
}

class Branch implements Action {
  readonly step = "S5";
  private later: Branch | null | undefined = undefined;

  /** @param domain the variable's, when the choice was pushed */
  constructor(
    private readonly search: Search,
    private readonly variable: Variable,
    private readonly domain: Domain,
    private readonly split: Split,
  ) {}

  get decision(): Decision {
    return { kind: "decision", subject: this.variable.term as Term, ...this.split };
  }

  apply(machine: Machine): boolean {
    const { search, variable } = this;
    const solver = solverFor(machine);
    const isConsistent =
      decide(this.split, variable, variable.term as Term, solver) && search.tighten(solver);
    return (isConsistent ? solver.run() : solver.fail()) && search.goOn(machine);
  }

  rest(): Branch | null {
    if (this.later === undefined) {
      const split = nextSplit(this.split, this.domain, this.search.strategy);
      this.later = split && new Branch(this.search, this.variable, this.domain, split);
    }
    return this.later;
  }
}

type Target = Objective & { readonly variable: Variable };

/** Branch and bound: each solution fails, and from then on only better ones are looked for. */
class Optimisation extends Search {
  protected override readonly isOptimising = true;
  /** Backtracking leaves it alone. */
  best: { readonly value: Bound; readonly values: readonly Bound[] } | null = null;

  constructor(
    caller: Goal,
    variables: readonly Variable[],
    strategy: Strategy,
    private readonly target: Target,
  ) {
    super(caller, variables, strategy);
  }

  override tighten(solver: Solver): boolean {
    const { best, target } = this;
    if (!best) return true;
    solver.constraint = {
      goal: functor(target.isMinimum ? "#<" : "#>", 2).of([target.expression, best.value]),
    };
    return target.isMinimum
      ? solver.within(target.variable, -Infinity, minus(best.value, 1))
      : solver.within(target.variable, plus(best.value, 1), Infinity);
  }

  protected override solved({ step }: Machine): boolean {
    const { variable, expression, isMinimum } = this.target;
    if (!variable.isFixed)
      throw unbound("Labeling has given all its variables values, but what it is to optimise has none yet.");
    this.best = { value: variable.value, values: this.variables.map(({ value }) => value) };
    step.events?.push({ kind: "improvement", objective: expression, value: variable.value, isMinimum });
    return this.strategy.wanted === "improving";
  }
}

/** An alternative that is a function, and those after it. */
function phases(apply: Action["apply"], ...later: Action["apply"][]): Action {
  const rest = later.length > 0 ? phases(later[0], ...later.slice(1)) : null;
  return { step: "S5", apply, rest: () => rest };
}

/** The objectives are dealt with in order, and then the variables. */
class Ranking extends Search {
  constructor(
    private readonly own: Goal,
    variables: readonly Variable[],
    strategy: Strategy,
    private readonly targets: readonly Target[],
  ) {
    super(own, variables, strategy);
  }

  override resume(machine: Machine): boolean {
    const {
      own,
      variables,
      strategy,
      targets: [target, ...others],
    } = this;
    const search = new Optimisation(own, variables, strategy, target);
    if (strategy.wanted === "improving") return search.putFirst(machine);
    const settle = (relation: Split["relation"], next: (solver: Solver) => boolean) => (machine: Machine) => {
      const { best } = search;
      if (!best) return false;
      const solver = solverFor(machine);
      const isConsistent =
        decide({ relation, value: best.value }, target.variable, target.expression, solver) && next(solver);
      return isConsistent ? solver.run() : solver.fail();
    };
    const rest =
      others.length > 0
        ? new Ranking(own, variables, strategy, others)
        : new Search(own, variables, strategy);
    const conclusions =
      strategy.wanted === "best"
        ? [
            settle("=", (solver) =>
              variables.every((each, i) => solver.fix(each, search.best?.values[i] as Bound)),
            ),
          ]
        : [
            settle("=", () => rest.putFirst(machine)),
            settle(target.isMinimum ? ">" : "<", () => this.putFirst(machine)),
          ];
    const first = phases(() => search.putFirst(machine), ...conclusions);
    machine.choicePoints.push(machine.goal, first);
    return first.apply(machine);
  }
}

const RANDOM_VALUE = functor("random_value", 1);
const RELATIONS = {
  "=": functor("#=", 2),
  "≠": functor("#\\=", 2),
  "≤": functor("#=<", 2),
  ">": functor("#>", 2),
  "<": functor("#<", 2),
};

function randomValue(domain: Domain, { world }: Machine): Bound {
  return domain.after(plus(minus(domain.min, 1), randomBelow(world, plus(minus(domain.max, domain.min), 1))));
}

const SPECIAL = functor("special_labeling", 2);

function label(machine: Machine, options: Term, list: Term): boolean {
  const { goal } = machine;
  const underWay = (goal.site as SearchSite).search;
  if (underWay) return underWay.resume(machine);
  const strategy = strategyOf(options);
  const solver = solverFor(machine);
  const variables = aList(list).map((item) => solver.variableOf(item));
  const expressions = new Expressions(solver);
  const targets = strategy.objectives.map((each) => {
    // The views blame the objective for what its own propagators remove.
    solver.constraint = { goal: functor(each.isMinimum ? "min" : "max", 1).of([each.expression]) };
    return { ...each, variable: expressions.variableFor(expressions.sumOf(each.expression)) };
  });
  if (expressions.hasFailed || !solver.run()) return false;
  if (variables.some(({ domain }) => domain.size === Infinity))
    throw unbound("Labeling needs a finite domain for each variable. Give them one first, as in X in 0..9.");
  if (strategy.isSpecial) {
    const args = [inContextOf(goal.site.origin, options, machine.world.database), list];
    return (
      callBody(machine, [
        callSite(
          SPECIAL,
          args,
          { text: "library", owner: functor("labeling", 2), isHidden: machine.world.system.hidesLibrary },
          undefined,
        ),
      ]),
      true
    );
  }
  const search =
    targets.length > 0
      ? new Ranking(goal, variables, strategy, targets)
      : new Search(goal, variables, strategy);
  // A choice point must not come between a round that is unfinished and the goal that goes on with it.
  return solver.isSuspended ? search.putFirst(machine) : search.resume(machine);
}

export const labeling = [
  builtin(
    "labeling(+Options, +Xs)",
    "Tries the values of Xs in turn. Options such as ff, down, bisect and min(Cost) say in which order.",
    [anyTerm, anyTerm],
    label,
  ),
  builtin(
    "label(+Xs)",
    "Like labeling/2, from the leftmost variable and its least value.",
    [anyTerm],
    (machine, list) => label(machine, NIL, list),
  ),
  builtin("indomain(?X)", "Tries the values of X, ascending.", [anyTerm], (machine, variable) =>
    label(machine, listOf([atom("enum")]), listOf([variable])),
  ),
  ...[
    builtin(
      "fd_next_variable(+Options, +Xs, -X)",
      "Selects as labeling would.",
      [strategyOf, aList, anyTerm],
      (machine, { keys }, items, wanted) => {
        const solver = solverFor(machine);
        return machine.unify(
          wanted,
          items[
            selected(
              items.map((item) => solver.variableOf(item)),
              0,
              keys,
            )
          ],
        );
      },
    ),
    builtin(
      "fd_branches(+Options, +X, -Goals)",
      "Splits as labeling would.",
      [anyTerm, anyTerm, anyTerm],
      (machine, options, term, goals) => {
        const { domain } = solverFor(machine).variableOf(term);
        const strategy = strategyOf(options);
        const isRandom = aList(options).some((option) => match(option, RANDOM_VALUE));
        const first: Split = isRandom
          ? { relation: "=", value: randomValue(domain, machine) }
          : firstSplit(domain, strategy);
        const branches: Term[] = [];
        for (
          let split: Split | null = first;
          split;
          split = nextSplit(split, domain, isRandom ? strategyOf(NIL) : strategy)
        )
          branches.push(RELATIONS[split.relation].of([term, split.value]));
        return machine.unify(goals, listOf(branches));
      },
    ),
    builtin("propagate", "A long propagation goes on.", [], (machine) => solverFor(machine).run()),
  ].map((each) => each.with({ isPrivate: true })),
];
