// Units of tests: where their clauses go, and what plunit.pl needs to know of them.

import type { World } from "../../core/machine/world.ts";
import { clauseTerm, headOf } from "../../core/program/clause.ts";
import { existenceError } from "../../core/terms/errors.ts";
import { copyTerm } from "../../core/terms/copy.ts";
import { listOf } from "../../core/terms/list.ts";
import { atom, Var, type Atom, type Struct, type Term } from "../../core/terms/term.ts";
import { compareTerms } from "../../core/terms/order.ts";
import { aList, anAtom, aNatural, anyTerm } from "../../library/checks.ts";
import { builtin } from "../../library/declare.ts";
import { reportOf } from "./test-results.ts";
import {
  askForAllTests,
  optionsIn,
  suiteOf,
  TEST_FUNCTORS,
  testsOf,
  TestRun,
  type Unit,
} from "./test-suite.ts";

function beginUnit(world: World, name: Atom, options: Term[]): void {
  const { database, loading } = world;
  const module = database.moduleNamed(atom(`plunit_${name.name}`));
  const outer = [...suiteOf(world).units.values()].find((unit) => unit.module === loading.module)?.outer;
  module.parent = outer ?? loading.module;
  module.isTransparent = true;
  for (const functor of TEST_FUNCTORS) database.define(functor, module).isDiscontiguous = true;
  suiteOf(world).units.set(name, { name, module, outer: module.parent, options });
  loading.module = module;
}

function aUnit(term: Term, { world }: { world: World }): Unit {
  const unit = suiteOf(world).units.get(anAtom(term));
  if (!unit) throw existenceError("unit_test", term, `There is no unit of tests named ${anAtom(term).name}.`);
  return unit;
}

function numbersOf(unit: Unit, wanted: Term): number[] {
  const names = wanted instanceof Var ? null : optionsIn(wanted);
  const tests = testsOf(unit).map((clause) => (headOf(clauseTerm(clause).term) as Struct).first);
  for (const name of names ?? [])
    if (!tests.some((each) => compareTerms(each, name) === 0))
      throw existenceError("unit_test", name, `The unit ${unit.name.name} has no such test.`);
  return tests.flatMap((each, i) =>
    !names || names.some((name) => compareTerms(each, name) === 0) ? [i] : [],
  );
}

const current = (world: World) => suiteOf(world).runs.at(-1) as TestRun;

const helpers = [
  builtin("test_units(-Units)", "Lists their names.", [anyTerm], (machine, units) =>
    machine.unify(units, listOf([...suiteOf(machine.world).units.keys()])),
  ),
  builtin("test_files(-Files)", "Lists the .plt files.", [anyTerm], (machine, files) => {
    const { sources, loadedFiles } = machine.world;
    const names = [sources.name, ...loadedFiles.keys()].map((name) => name.replace(/(\.\w+)?$/, ".plt"));
    return machine.unify(files, listOf(names.filter((name) => sources.find(name, false)).map(atom)));
  }),
  builtin("tests_started", "Fails if the tests are run from outside.", [], ({ world }) => {
    const suite = suiteOf(world);
    if (suite.isRunFromOutside) return false;
    suite.runs = [];
    askForAllTests(world, true);
    return true;
  }),
  builtin("tests_reported", "Writes the report, and fails if a test has.", [], ({ world }) => {
    const results = suiteOf(world).runs.map(({ result }) => result);
    askForAllTests(world, false);
    world.errorOutput.write(reportOf(results, world));
    return results.every(({ outcome }) => outcome !== "failed");
  }),
  builtin(
    "unit_tests(+Unit, ?Names, -Numbers)",
    "Numbers those of these names, or all.",
    [aUnit, anyTerm, anyTerm],
    (machine, unit, names, numbers) => machine.unify(numbers, listOf(numbersOf(unit, names))),
  ),
  builtin(
    "unit_options(+Unit, -Module, -Options)",
    "Gives what begin_tests/2 was given.",
    [aUnit, anyTerm, anyTerm],
    (machine, { module, options }, name, list) =>
      machine.unifyAll([name, list], [module.name, copyTerm(listOf(options))]),
  ),
  builtin(
    "test_chosen(+Unit, +N, -Module, -Options, -Body)",
    "Makes it the current test.",
    [aUnit, aNatural, anyTerm, anyTerm, anyTerm],
    (machine, unit, number, ...parts) => {
      const run = new TestRun(unit, testsOf(unit)[Number(number)], machine.world);
      suiteOf(machine.world).runs.push(run);
      return machine.unifyAll(parts, [unit.module.name, listOf(run.options), run.body]);
    },
  ),
  builtin("test_begun", "A case of the current test begins.", [], ({ world }) => current(world).beginCase()),
  builtin("test_checking(+Checks)", "What is to hold after it.", [aList], ({ world }, checks) =>
    current(world).expect(checks),
  ),
  builtin("test_noted(+Verdict)", "How it has gone.", [anyTerm], ({ world }, verdict) =>
    current(world).note(verdict),
  ),
].map((each) => each.with({ isPrivate: true }));

export const plunit = [
  builtin(
    "begin_tests(+Unit)",
    "Begins a unit of tests. Each is a clause test(Name) or test(Name, Options).",
    [anAtom],
    ({ world }, name) => beginUnit(world, name, []),
  ),
  builtin(
    "begin_tests(+Unit, +Options)",
    "Like begin_tests/1, with setup(Goal), cleanup(Goal), condition(Goal) or blocked(Reason) for the whole unit.",
    [anAtom, anyTerm],
    ({ world }, name, options) => beginUnit(world, name, optionsIn(copyTerm(options))),
  ),
  builtin("end_tests(+Unit)", "Ends the unit.", [anAtom], ({ world }, name) => {
    const unit = [...suiteOf(world).units.values()].find(({ module }) => module === world.loading.module);
    if (unit) world.loading.module = unit.outer;
    if (unit?.name === name) return;
    const advice = unit ? `The unit that is open is ${unit.name.name}.` : "No unit of tests is open here.";
    throw existenceError("open_unit", name, advice);
  }),
  ...helpers,
];
