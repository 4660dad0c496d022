// What people type at a real top level: the debugger's commands, help and halt.

import type { Machine } from "../core/machine/machine.ts";
import { perWorld, type World } from "../core/machine/world.ts";
import { CONS, NIL } from "../core/terms/symbols.ts";
import { Atom, deref, match, type Functor, type Term } from "../core/terms/term.ts";
import { aList, anInteger, anyTerm, bound } from "./checks.ts";
import { aPredicateOrNonterminal } from "./declarations.ts";
import { builtin, iso } from "./declare.ts";
import { anyText } from "./text/text.ts";

/** What a run has asked of the debugger. Only the page has one, so elsewhere nothing comes of it. */
export interface DebuggerRequests {
  /** Null until the run has said. */
  isTracing: boolean | null;
  /** Whether each of these predicates is to have breakpoints. */
  readonly spies: Map<Functor, boolean>;
  onTrace?: () => void;
}

export const debuggerOf = perWorld((): DebuggerRequests => ({ isTracing: null, spies: new Map() }));

/** `Name`, `Name/Arity` or `Name//Arity`, as a test. */
function aPredicatePattern(given: Term): (functor: Functor) => boolean {
  const term = bound(deref(given));
  if (term instanceof Atom) return ({ atom }) => atom === term;
  const wanted = aPredicateOrNonterminal(term);
  return (functor) => functor === wanted;
}

function setSpies(world: World, isOn: boolean, matches: (functor: Functor) => boolean): void {
  for (const functor of world.database.functors)
    if (matches(functor)) debuggerOf(world).spies.set(functor, isOn);
}

function spying(usage: string, help: string, isOn: boolean) {
  return builtin(usage, help, [bound], ({ world }, predicates) => {
    for (const each of predicates === NIL || match(predicates, CONS) ? aList(predicates) : [predicates])
      setSpies(world, isOn, aPredicatePattern(each));
  });
}

function trace({ world }: Machine): void {
  debuggerOf(world).isTracing = true;
  debuggerOf(world).onTrace?.();
}

function stopTracing({ world }: Machine): void {
  debuggerOf(world).isTracing = false;
}

function halt({ world, choicePoints }: Machine, status: number): false {
  world.haltStatus = status;
  choicePoints.cutTo(0);
  return false;
}

function describe(
  { system, output }: World,
  subject: string,
  matches: (functor: Functor, help: string) => boolean,
) {
  const found = [...system.declarations.values()].filter(({ functor, help }) => matches(functor, help));
  for (const { usage, help } of found) output.write(`${usage}\n    ${help}\n`);
  if (found.length === 0) output.write(`No built-in or library predicate matches ${subject}.\n`);
}

const GENERAL_HELP = `help(Name) describes a built-in or a library predicate.
apropos(Word) finds those whose name or description has that word.
`;

export const TOP_LEVEL = "The top level";

export const topLevel = [
  builtin("trace", "In the playground, Run stops here, so that you can step on.", [], trace),
  ...["gtrace", "guitracer"].map((name) => builtin(name, "The same as trace/0.", [], trace)),
  builtin(
    "notrace",
    "In the playground, lets Run find answers again after a query of trace/0 alone.",
    [],
    stopTracing,
  ),
  builtin("nodebug", "The same as notrace/0 and nospyall/0 together.", [], (machine) => {
    stopTracing(machine);
    setSpies(machine.world, false, () => true);
  }),
  ...["debug", "debugging", "zip"].map((name) =>
    builtin(name, "Accepted, and changes nothing.", [], () => true),
  ),
  builtin("leash(+Ports)", "Accepted, and changes nothing.", [anyTerm], (_machine, _ports) => true),
  spying("spy(+Predicates)", "In the playground, sets a breakpoint on each of their clauses.", true),
  spying("nospy(+Predicates)", "Removes the breakpoints from their clauses.", false),
  builtin("nospyall", "Removes the breakpoints from all clauses.", [], ({ world }) =>
    setSpies(world, false, () => true),
  ),
  builtin("help", "Says how to ask for help.", [], ({ world }) => world.output.write(GENERAL_HELP)),
  builtin(
    "help(+Predicate)",
    "Describes the built-in or library predicates with this Name or Name/Arity.",
    [bound],
    ({ world }, term) =>
      describe(
        world,
        term instanceof Atom ? term.name : String(aPredicateOrNonterminal(term)),
        aPredicatePattern(term),
      ),
  ),
  builtin(
    "apropos(+Word)",
    "Describes the predicates whose name or description has this word.",
    [anyText],
    ({ world }, word) =>
      describe(world, word, ({ name }, help) => `${name} ${help}`.toLowerCase().includes(word.toLowerCase())),
  ),
  ...iso(
    builtin("halt", "Ends the run.", [], (machine) => halt(machine, 0)),
    builtin(
      "halt(+Status)",
      "Ends the run. The command counts a Status other than 0 as failure.",
      [anInteger],
      (machine, status) => halt(machine, Number(status)),
    ),
  ),
];
