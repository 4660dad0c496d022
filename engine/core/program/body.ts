// A body is a flat list of sites. A site is a subgoal as it stands in the text, before any call of it.

import type { Parsed } from "../syntax/parsed.ts";
import { memoryError, typeError } from "../terms/errors.ts";
import { BYTES, charge } from "../terms/heap.ts";
import { AND, BAR, CALL, IF, LOOP, NOT, OR, SOFT_IF } from "../terms/symbols.ts";
import {
  argumentsOf,
  Atom,
  functorOf,
  deref,
  isCallable,
  Struct,
  Var,
  type Callable,
  type Functor,
  type Resolve,
  type Term,
} from "../terms/term.ts";
import type { Module } from "./module.ts";
import {
  instantiate,
  instantiateAll,
  isCompound,
  Pattern,
  templateOf,
  type Frame,
  type Template,
} from "./template.ts";

export interface Origin {
  readonly text: "program" | "query" | "library";
  /** The predicate whose clause holds the site. */
  readonly owner: Functor | null;
  /** Where its calls look for their predicates. Missing for the main module, and in the library. */
  readonly module?: Module;
  /** Set in a library that is not stepped into. */
  readonly isHidden?: boolean;
  /** One for each slot of that clause. */
  readonly slotNames?: readonly (string | undefined)[];
  /** For a goal that is a term and no template, the names that its variables have in the text. */
  readonly variableNames?: ReadonlyMap<Var, string>;
}

interface Placed {
  readonly origin: Origin;
  /** Missing in a clause that was asserted. */
  readonly parsed: Parsed | undefined;
  /** Scratch space for `Visited`. */
  mark: number;
}

export interface CallSite extends Placed {
  readonly kind: "call";
  readonly functor: Functor;
  readonly args: readonly Template[];
  readonly loop?: Loop;
}

/** A do-loop. Its variables are new in each round, so it is kept as a template even where its goal is a term. */
export interface Loop {
  readonly whole: Pattern | Struct;
  readonly iterators: Template;
  readonly body: Body;
  readonly slotNames: readonly (string | undefined)[];
  /** How many rounds are over. */
  readonly rounds: number;
}

interface Construct extends Placed {
  readonly whole: Template;
  /** How often the compiled reducer has met it in Goal. */
  visits: number;
}

export interface OrSite extends Construct {
  readonly kind: "or";
  readonly branches: readonly Body[];
}

export interface IfSite extends Construct {
  readonly kind: "if";
  /** `Condition -> Then`, or the same with `*->`. */
  readonly arrow: Pattern | Struct;
  readonly condition: Body;
  readonly then: Body;
  readonly otherwise: Body | null;
}

export interface NotSite extends Construct {
  readonly kind: "not";
  /** It spells out a built-in such as `forall/2`, and is no goal of the student's. */
  readonly isImplied?: boolean;
  readonly condition: Body;
}

export type Site = CallSite | OrSite | IfSite | NotSite;
export type Body = readonly Site[];

const CONNECTIVES = new Set([AND, OR, BAR, IF, SOFT_IF]);
/** Ends the walk over a cyclic goal. */
const MAX_CONNECTIVES = 2_000_000;

export function isControl(functor: Functor): boolean {
  return CONNECTIVES.has(functor) || functor === NOT;
}

/** ISO's conversion of a term to a body: each variable that stands as a goal becomes `call(Variable)`. */
export function toGoal(term: Term): Callable {
  const given = deref(term);
  if (given instanceof Atom || (given instanceof Struct && !CONNECTIVES.has(given.functor))) return given;
  const root = Struct.of(CALL, [term]);
  const pending: [Struct, number][] = [[root, 0]];
  let connectives = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [holder, place] = next;
    const goal = deref(holder.arg(place));
    holder.setArg(place, goal);
    if (goal instanceof Var) {
      holder.setArg(place, Struct.of(CALL, [goal]));
    } else if (!isCallable(goal)) {
      throw typeError("callable", term);
    } else if (goal instanceof Struct && CONNECTIVES.has(goal.functor)) {
      if (++connectives > MAX_CONNECTIVES) throw memoryError("The goal is cyclic, or too large to call.");
      const copy = goal.clone();
      holder.setArg(place, copy);
      pending.push([copy, 0], [copy, 1]);
    }
  }
  return root.first as Callable;
}

type Part = readonly [goal: Template, parsed: Parsed | undefined];

/** The sites of a goal that has been through `toGoal`, or of its template. */
export function bodyOf(goal: Template, origin: Origin, parsed?: Parsed): Body {
  if (goal instanceof Atom || (goal instanceof Struct && !isControl(goal.functor) && goal.functor !== LOOP)) {
    charge(BYTES.site);
    return [callSite(functorOf(goal), argumentsOf(goal), origin, parsed)];
  }
  const unfilled: [Site[], Part][] = [];
  const later = (part: Part): Body => {
    unfilled.push([[], part]);
    return unfilled[unfilled.length - 1][0];
  };
  const body = later([goal, parsed]);
  for (let next = unfilled.pop(); next; next = unfilled.pop()) {
    const [sites, whole] = next;
    const conjuncts = [whole];
    for (let part = conjuncts.pop(); part; part = conjuncts.pop()) {
      if (functorAt(part) === AND) conjuncts.push(operand(part, 1), operand(part, 0));
      else sites.push(siteOf(part, origin, later));
    }
    charge(BYTES.body + sites.length * BYTES.site);
  }
  return body;
}

export function callSite(
  functor: Functor,
  args: readonly Template[],
  origin: Origin,
  parsed: Parsed | undefined,
  loop?: Loop,
): CallSite {
  return { kind: "call", origin, parsed, mark: 0, functor, args, loop };
}

/** Those that stand directly within the site. */
export function bodiesOf(site: Site): readonly Body[] {
  if (site.kind === "call") return site.loop ? [site.loop.body] : [];
  if (site.kind === "or") return site.branches;
  return site.kind === "not" ? [site.condition] : [site.condition, site.then, site.otherwise ?? []];
}

function siteOf(part: Part, origin: Origin, later: (part: Part) => Body): Site {
  const [whole, parsed] = part;
  const arrow = arrowOf(part);
  if (arrow) {
    const [condition, then] = [later(operand(arrow, 0)), later(operand(arrow, 1))];
    const otherwise = arrow === part ? null : later(operand(part, 1));
    return {
      kind: "if",
      origin,
      parsed,
      mark: 0,
      whole,
      visits: 0,
      arrow: arrow[0] as Pattern | Struct,
      condition,
      then,
      otherwise,
    };
  }
  if (isDisjunction(part)) {
    const branches: Body[] = [];
    let rest = part;
    for (; isDisjunction(rest) && !arrowOf(rest); rest = operand(rest, 1))
      branches.push(later(operand(rest, 0)));
    return { kind: "or", origin, parsed, mark: 0, whole, visits: 0, branches: [...branches, later(rest)] };
  }
  if (functorAt(part) === NOT)
    return {
      kind: "not",
      origin,
      parsed,
      mark: 0,
      whole,
      visits: 0,
      condition: later(deferred(operand(part, 0))),
    };
  if (whole instanceof Atom) return callSite(whole.functor(0), [], origin, parsed);
  const { functor, args } = whole as Pattern | Struct;
  return callSite(functor, args, origin, parsed, functor === LOOP ? loopOf(part, origin) : undefined);
}

function loopOf([whole, parsed]: Part, origin: Origin): Loop {
  const own = whole instanceof Struct ? templateOf(whole) : null;
  const slotNames =
    own?.variables.map((variable) => origin.variableNames?.get(variable)) ?? origin.slotNames ?? [];
  const loop: Part = [own?.template ?? whole, parsed];
  const [goal, parsedGoal] = deferred(operand(loop, 1));
  let body: Body | undefined;
  return {
    whole: loop[0] as Pattern | Struct,
    iterators: operand(loop, 0)[0],
    // Made on demand, so that loops within loops do not recurse here.
    get body() {
      return (body ??= bodyOf(goal, { ...origin, slotNames }, parsedGoal));
    },
    slotNames,
    rounds: 0,
  };
}

function functorAt([goal]: Part): Functor | null {
  return isCompound(goal) ? goal.functor : null;
}

function operand([goal, parsed]: Part, index: number): Part {
  const arg = (goal as Pattern | Struct).args[index];
  return [arg instanceof Var ? deref(arg) : arg, parsed?.args?.[index] ?? parsed];
}

function isDisjunction(part: Part): boolean {
  return functorAt(part) === OR || functorAt(part) === BAR;
}

function arrowOf(part: Part): Part | null {
  const arrow = isDisjunction(part) ? operand(part, 0) : part;
  return functorAt(arrow) === IF || functorAt(arrow) === SOFT_IF ? arrow : null;
}

/** The goal under `\+` or in a loop is converted only when it runs, so one that is not yet proper is left to `call/1`. */
function deferred(inner: Part): Part {
  return everyGoal(inner[0], () => true, deref) ? inner : [new Pattern(CALL, [inner[0]]), inner[1]];
}

/** The body that `call/1` would make of any instance of the template. Null if that depends on the instance. */
export function fixedBodyOf(goal: Template, origin: Origin): Body | null {
  return everyGoal(
    goal,
    (functor) => functor !== LOOP,
    (variable) => variable,
  )
    ? bodyOf(goal, origin)
    : null;
}

/** Whether all goals within the control constructs are callable as they stand, and pass the test. */
function everyGoal(whole: Template, test: (functor: Functor) => boolean, resolve: Resolve): boolean {
  const pending = [whole];
  for (let goal = pending.pop(), seen = 0; goal !== undefined; goal = pending.pop()) {
    if (++seen > 1000 || !(goal instanceof Atom || (isCompound(goal) && test(goal.functor)))) return false;
    if (isCompound(goal) && isControl(goal.functor))
      pending.push(...goal.args.map((arg) => (arg instanceof Var ? resolve(arg) : arg)));
  }
  return true;
}

export function siteTerm(site: Site, frame: Frame): Term {
  return site.kind === "call"
    ? site.functor.of(instantiateAll(site.args, frame))
    : instantiate(site.whole, frame);
}

/** Whether these two subgoals are `!, fail`, with which a program spells out a negation. */
export function isCutFail(first: Site, second?: { readonly kind: string }): boolean {
  const nameOf = (site?: { readonly kind: string }) =>
    site?.kind === "call" && `${(site as CallSite).functor}`;
  return nameOf(first) === "!/0" && (nameOf(second) === "fail/0" || nameOf(second) === "false/0");
}
