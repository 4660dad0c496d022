// Disjunction, if-then-else and negation: their branches are alternatives, just as clauses are.

import type { Body, CallSite, IfSite, NotSite, OrSite } from "../program/body.ts";
import { instantiate, instantiateAll } from "../program/template.ts";
import { NOT, SOFT_IF } from "../terms/symbols.ts";
import { Struct, type Term } from "../terms/term.ts";
import type { Action, Alternative } from "./alternative.ts";
import { Builtin } from "./builtin.ts";
import { prependMark, ScopeEnd, type Goal } from "./goal.ts";
import type { Machine } from "./machine.ts";
import type { World } from "./world.ts";

export function branchesOf(site: OrSite | IfSite | NotSite, world: World): Alternative {
  const isTest =
    site.kind === "if" && site.condition.every((part) => part.kind === "call" && testAt(part, world));
  return isTest ? new Test(site) : new Branch(site, 0);
}

function testAt(site: CallSite, world: World): Builtin | null {
  const procedure = world.procedureAt(site);
  return procedure instanceof Builtin && procedure.traits.isTest ? procedure : null;
}

/** A cut in a branch cuts the clause that holds the construct. */
function enter(body: Body, machine: Machine): true {
  const { args, cutBarrier } = machine.goal;
  machine.step.insert(body, args, cutBarrier);
  return true;
}

export class Branch implements Action {
  readonly step = "S3";

  constructor(
    readonly site: OrSite | IfSite | NotSite,
    readonly index: number,
  ) {}

  get body(): Body {
    const { site, index } = this;
    if (site.kind === "or") return site.branches[index];
    return index === 0 ? site.condition : ((site.kind === "if" ? site.otherwise : null) ?? []);
  }

  apply(machine: Machine): boolean {
    const { site, body } = this;
    if (site.kind === "or" || this.index > 0) return enter(body, machine);
    const { goal, step, choicePoints } = machine;
    const { barrier } = step;
    const end = site.kind === "if" ? new Commit(goal, barrier, site) : new NegationEnd(goal, barrier);
    step.continueWith(prependMark(end, step.rest));
    step.insert(body, goal.args, choicePoints.height);
    return true;
  }

  rest(): Branch | null {
    const { site, index } = this;
    const count = site.kind === "or" ? site.branches.length : site.kind === "if" && !site.otherwise ? 1 : 2;
    return index + 1 < count ? new Branch(site, index + 1) : null;
  }
}

/** The condition holds: its other solutions and the else branch go. A soft cut drops only the else branch. */
export class Commit extends ScopeEnd {
  constructor(
    opener: Goal,
    height: number,
    readonly site: IfSite,
  ) {
    super(opener, height);
  }

  get isSoft(): boolean {
    return this.site.arrow.functor === SOFT_IF;
  }

  apply(machine: Machine): boolean {
    if (!this.isSoft) machine.choicePoints.cutTo(this.height);
    else if (this.site.otherwise) machine.choicePoints.replaceAlternatives(null, this.height);
    return enter(this.site.then, machine);
  }

  around(condition: Term): Term {
    const { functor, args } = this.site.arrow;
    return Struct.of(functor, [condition, instantiate(args[1], this.opener.args)]);
  }
}

/** The goal under `\+` has a solution, so the negation fails. */
export class NegationEnd extends ScopeEnd {
  apply(machine: Machine): boolean {
    machine.choicePoints.cutTo(this.height);
    return false;
  }

  around(goal: Term): Term {
    return Struct.of(NOT, [goal]);
  }
}

/** An if-then-else whose condition binds nothing and leaves no choice, so that it needs no entry on ChPSt. */
export class Test implements Action {
  readonly step = "S5";
  /** How many of its tests held. Known once it has been applied, which happens once. */
  passed = 0;

  constructor(readonly site: IfSite) {}

  get held(): boolean {
    return this.passed === this.site.condition.length;
  }

  apply(machine: Machine): boolean {
    const holds = (part: CallSite) =>
      testAt(part, machine.world)?.call(machine, instantiateAll(part.args, machine.goal.args));
    const tests = this.site.condition as CallSite[];
    while (!this.held && holds(tests[this.passed])) this.passed++;
    const branch = this.held ? this.site.then : this.site.otherwise;
    return branch !== null && enter(branch, machine);
  }

  rest(): null {
    return null;
  }
}
