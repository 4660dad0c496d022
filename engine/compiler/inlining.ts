// The built-ins that compiled code runs in passing, without a cell in Goal.

import { anyTerm } from "../library/checks.ts";
import type { Builtin } from "../core/machine/builtin.ts";
import type { World } from "../core/machine/world.ts";
import type { CallSite } from "../core/program/body.ts";
import { Slot, type Template } from "../core/program/template.ts";
import { nameIn } from "../core/syntax/notation.ts";
import { CONS } from "../core/terms/symbols.ts";
import { COMPARISONS, evaluation } from "./arithmetic.ts";
import type { Path } from "./path.ts";
import { standardName } from "./standard.ts";
import { writeUnification } from "./unification.ts";

type Inliner = (args: readonly Template[], path: Path, builtin: Builtin, world: World) => void;

function failUnless(condition: string, path: Path): void {
  path.source.add(`if (!(${condition})) ${path.failure()}`);
}

const typeTest =
  (holds: (term: string) => string): Inliner =>
  ([term], path) =>
    failUnless(holds(path.value(term)), path);

const comparing =
  (operator: string): Inliner =>
  (args, path) => {
    const { conditions, quick, general } = evaluation(args, path);
    const slow = `(${path.blame()}, compareNumbers(${general}) ${operator} 0)`;
    failUnless(conditions ? `${conditions} ? ${quick.join(` ${operator} `)} : ${slow}` : slow, path);
  };

const ordering =
  (operator: string): Inliner =>
  (args, path, _, { flags }) => {
    const [a, b] = args.map((arg) => path.value(arg));
    const general = `compareTerms(${a}, ${b}, ${flags.numbersSortByValue}) ${operator} 0`;
    const isAtomic = args.some(
      (arg) => typeof arg === "number" || (typeof arg === "object" && "name" in arg),
    );
    failUnless(isAtomic && operator.endsWith("==") ? `${a} ${operator} ${b}` : general, path);
  };

function unification([left, right]: readonly Template[], path: Path): void {
  // The side that is matched gets no term built for it unless it meets a variable.
  const isLeftKnown = left instanceof Slot && !path.isNew(left);
  const swaps = path.isNew(left) || (!isLeftKnown && right instanceof Slot && !path.isNew(right));
  const [built, matched] = swaps ? [right, left] : [left, right];
  writeUnification(path.held(path.build(built)), matched, path);
}

const called: Inliner = (args, path, builtin) => {
  const { source } = path;
  const { isTest, parts } = builtin.traits;
  const terms = args.map((arg) => (parts ? path.value(arg) : path.build(arg)));
  const checked = (check: unknown, i: number) =>
    check === anyTerm ? terms[i] : `${source.constant(check)}(${terms[i]}, M)`;
  const call = parts
    ? `${source.constant(parts.run)}(${["M", ...parts.checks.map(checked)]}) !== false`
    : `${source.constant(builtin)}.call(M, [${terms}])`;
  failUnless(`${path.blame()}, ${isTest ? call : path.binding(call)}`, path);
  path.dereferenced.clear();
};

const INLINERS: Record<string, Inliner> = {
  "true/0": () => {},
  "=/2": unification,
  "is/2": ([result, expression], path) => {
    const { conditions, quick, general } = evaluation([expression], path);
    const slow = `(${path.blame()}, ${general[0]})`;
    const value = path.held(`(${conditions ? `${conditions} ? ${quick[0]} : ${slow}` : slow})`);
    path.dereferenced.add(value);
    writeUnification(value, result, path);
  },
  ...Object.fromEntries([...COMPARISONS].map(([name, operator]) => [name, comparing(operator)])),
  "==/2": ordering("==="),
  "\\==/2": ordering("!=="),
  "@</2": ordering("<"),
  "@>/2": ordering(">"),
  "@=</2": ordering("<="),
  "@>=/2": ordering(">="),
  "var/1": typeTest((term) => `${term}.constructor === Var`),
  "nonvar/1": typeTest((term) => `!(${term}.constructor === Var)`),
  "atom/1": typeTest((term) => `${term}.constructor === Atom`),
  "compound/1": typeTest((term) => `${term}.constructor === Struct`),
  "atomic/1": typeTest((term) => `!(${term}.constructor === Var || ${term}.constructor === Struct)`),
  "integer/1": typeTest((term) => `typeof ${term} !== "object"`),
  "number/1": typeTest((term) => `typeof ${term} !== "object" || ${term}.constructor === Float`),
  "fail/0": (_, path) => failUnless("false", path),
  "false/0": (_, path) => failUnless("false", path),
};

/** The condition under which `write` may be used, if there is one. Otherwise the built-in is called like any other. */
type Guarded = [condition: string | null, write: () => void];

const GUARDED: Record<string, (args: readonly Template[], path: Path) => Guarded> = {
  "arg/3": ([place, compound, argument], path) => {
    const [index, term] = [path.value(place), path.value(compound)];
    const rest = () => {
      failUnless(`${index} > 0 && ${index} <= ${term}.functor.arity`, path);
      writeUnification(path.held(`${term}.arg(${index} - 1)`), argument, path);
    };
    return [`typeof ${index} === "number" && ${index} >= 0 && ${term}.constructor === Struct`, rest];
  },
  "\\=/2": (args, path) => {
    const outcome = path.held(`R.wouldUnify(${args.map((arg) => path.build(arg))})`);
    return [path.isWary ? `${outcome} !== null` : null, () => failUnless(`!${outcome}`, path)];
  },
};

/** For a `functor/3` that can only take a term apart, since its name or its arity is a new variable. */
function inspection([whole, name, arity]: readonly Template[], path: Path, { notation }: World): Guarded {
  const term = path.value(whole);
  const [cons, listName] = [CONS, nameIn(notation, CONS)].map((each) => path.source.constant(each));
  const rest = () => {
    const size = path.held(`(${term}.constructor === Struct ? ${term}.functor.arity : 0)`);
    const own = `${size} === 0 ? ${term} : ${term}.functor === ${cons} ? ${listName} : ${term}.functor.atom`;
    writeUnification(path.held(`(${own})`), name, path);
    writeUnification(size, arity, path);
  };
  return [`${term}.constructor !== Var`, rest];
}

export interface Inlining {
  readonly makesVariables?: boolean;
  /** Writes what must come first. */
  prepare(): Guarded;
}

export function inliningOf(site: CallSite, builtin: Builtin, path: Path, world: World): Inlining | null {
  const { isIso, isSimple, isTest } = builtin.traits;
  const name = standardName(builtin);
  if (Object.hasOwn(GUARDED, name)) return { prepare: () => GUARDED[name](site.args, path) };
  if (name === "functor/3" && site.args.slice(1).some((arg) => path.isNew(arg)))
    return { prepare: () => inspection(site.args, path, world) };
  const inliner = Object.hasOwn(INLINERS, name)
    ? INLINERS[name]
    : isTest || (isSimple && isIso)
      ? called
      : null;
  return (
    inliner && {
      makesVariables: inliner === called && !isTest,
      prepare: () => [null, () => inliner(site.args, path, builtin, world)],
    }
  );
}
