import type { Builtin } from "../../core/machine/builtin.ts";
import { bodyFor, callBody } from "../../core/machine/calling.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { PrologError, typeError } from "../../core/terms/errors.ts";
import { unchain } from "../../core/terms/list.ts";
import { named } from "../../core/terms/patterns.ts";
import { CALL } from "../../core/terms/symbols.ts";
import {
  argumentsOf,
  atom,
  Atom,
  deref,
  functorOf,
  isCallable,
  isNumeric,
  Str,
  Struct,
  Var,
} from "../../core/terms/term.ts";
import type { Functor, Term } from "../../core/terms/term.ts";
import { isGround } from "../../core/terms/walk.ts";
import { aCallable, anAtom, anyTerm, bound } from "../../library/checks.ts";
import { control, negation } from "../../library/control.ts";
import { builtin } from "../../library/declare.ts";
import { readLine } from "../../library/io/characters.ts";
import { streamsOf } from "../../library/io/stream.ts";
import { textOfTerm } from "../../library/io/term-text.ts";
import { load } from "../../library/modules.ts";
import { typeTest } from "../../library/type-tests.ts";
import { arithmetic } from "./arithmetic.ts";
import { CONS, nameFor, NIL } from "./fixity.ts";
import { layoutWith } from "./layout.ts";
import { strings } from "./strings.ts";
import { table } from "./table.ts";

function functorRelation(machine: Machine, term: Term, name: Term, list: Term): boolean {
  if (isCallable(term)) {
    const own = functorOf(term).atom;
    const args = argumentsOf(term).reduceRight<Term>((tail, arg) => Struct.of(CONS, [arg, tail]), NIL);
    return (
      (name instanceof Str ? name.text === own.name : machine.unify(name, own)) && machine.unify(list, args)
    );
  }
  if (name instanceof Var && !(term instanceof Var)) throw typeError("compound", term);
  const given = name instanceof Str ? nameFor(name.text) : anAtom(name);
  const { items, tail } = unchain(list, CONS);
  return tail === NIL && machine.unify(term, named(given, items));
}

function printing(ending: string) {
  return ({ world }: Machine, ...terms: Term[]) => {
    const notation = { ...world.notation, layout: layoutWith(world.notation.operators, true) };
    const texts = terms.map((term) => textOfTerm(term, world, { notation, quoted: !(term instanceof Str) }));
    streamsOf(world).output.write(texts.join(" ") + ending);
  };
}

const VARIADIC: Record<string, [help: string, behaviour: (machine: Machine, ...args: Term[]) => void]> = {
  call: [
    "Solves its arguments in order.",
    (machine, ...goals) =>
      callBody(
        machine,
        goals.flatMap((goal, i) =>
          bodyFor(goal instanceof Var && i > 0 ? Struct.of(CALL, [goal]) : goal, i, machine.goal),
        ),
      ),
  ],
  write: ["Writes its arguments, with spaces between. A string among them loses its quotes.", printing("")],
  show: ["Like write, and then starts a new line.", printing("\n")],
};

const made = new Map<Functor, Builtin>();

export function variadic(functor: Functor): Builtin | undefined {
  const { name, arity } = functor;
  if (!Object.hasOwn(VARIADIC, name)) return undefined;
  const [help, behaviour] = VARIADIC[name];
  const usage = arity === 0 ? name : `${name}(${Array(arity).fill("?Term").join(", ")})`;
  if (!made.has(functor)) made.set(functor, builtin(usage, help, Array(arity).fill(anyTerm), behaviour));
  return made.get(functor);
}

const standard = (name: string) =>
  control.find(({ declaration }) => String(declaration.functor) === name) as Builtin;

/** A program's own definition of these wins. */
export const EXTRAS = [
  standard("true/0").with({ isIso: false, isTest: false }),
  builtin("nl", "Starts a new line.", [], ({ world }) => streamsOf(world).output.write("\n")),
];

export const BUILTINS = [
  ...["!/0", "call/1", "fail/0"].map((name) => standard(name).with({ isTest: false })),
  builtin(
    "not(+Formula)",
    "Formula, which must be ground, has no solution.",
    [aCallable],
    (machine, goal) => {
      if (!isGround(goal))
        throw new PrologError(
          atom("instantiation_error"),
          "not needs a formula without unbound variables. Put it after the goals that bind them.",
        );
      callBody(machine, [negation(goal, 0, machine)]);
    },
  ),
  typeTest("num", "a number", isNumeric),
  typeTest("str", "a string", (term) => term instanceof Str),
  typeTest("atom", "a constant", (term) => term instanceof Atom),
  typeTest("var", "an unbound variable", (term) => term instanceof Var),
  typeTest("nonvar", "not an unbound variable", (term) => !(term instanceof Var)),
  ...arithmetic,
  ...strings,
  ...table,
  builtin(
    "functor(?Term, ?Name, ?Arguments)",
    "Term has this name and this list of arguments.",
    [anyTerm, anyTerm, anyTerm],
    functorRelation,
  ),
  ...["write", "show"].map((name) => variadic(atom(name).functor(1)) as Builtin),
  builtin("read(?Line)", "Reads a line of input, as a string.", [anyTerm], (machine, line) => {
    const text = new Var();
    readLine("string")(machine, streamsOf(machine.world).input, text);
    if (!(deref(text) instanceof Str))
      throw new PrologError(atom("end_of_input"), "read has met the end of the input.");
    return machine.unify(line, text);
  }),
].map((each) => each.with({ isIso: each.declaration.functor.name === "!" }));

export const DIRECTIVES = [
  builtin("#use(+Name)", "Loads Name.lp, or else Name, once.", [anAtom], (machine, name) => {
    const { sources, loading } = machine.world;
    const own = `${name.name}.lp`;
    load(machine, sources.find(own, false, loading.file) ? atom(own) : name, "once");
  }),
  builtin("#check(+Switch)", "Turns the occurs check on or off.", [bound], ({ world }, setting) => {
    world.flags.occursCheck = setting === atom("on");
  }),
];
