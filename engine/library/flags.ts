import { offer } from "../core/machine/alternative.ts";
import type { Machine } from "../core/machine/machine.ts";
import { perWorld, type Flags } from "../core/machine/world.ts";
import type { QuoteMeaning } from "../core/syntax/notation.ts";
import { copyTerm } from "../core/terms/copy.ts";
import { domainError, permissionError } from "../core/terms/errors.ts";
import { atom, Atom, struct, Var, type Term } from "../core/terms/term.ts";
import { aCharacter } from "./text/text.ts";
import { anAtom, anyTerm, bound, MAX_ARITY, optional } from "./checks.ts";
import { builtin, iso } from "./declare.ts";

interface Flag {
  readonly get: (machine: Machine) => Term;
  /** Missing if any integer would do. */
  readonly values?: readonly string[];
  readonly set?: (value: string, machine: Machine) => void;
}

const settingsOf = perWorld(() => ({
  debug: "off",
  converts: "off",
  conversions: new Map<string, string>(),
}));

/** The flags that a program has made for itself. */
export const ownFlagsOf = perWorld((world) => {
  const values = new Map<Atom, Term>();
  world.stores.push(() => values.values());
  return values;
});

function applyConversions({ world }: Machine): void {
  const { converts, conversions } = settingsOf(world);
  world.notation.conversions = converts === "on" ? new Map(conversions) : undefined;
}

const FLAGS = new Map<string, Flag>(
  Object.entries<Flag>({
    bounded: { get: () => atom("false"), values: ["true", "false"] },
    max_integer: { get: () => 2n ** 63n - 1n },
    min_integer: { get: () => -(2n ** 63n) },
    integer_rounding_function: { get: () => atom("toward_zero"), values: ["down", "toward_zero"] },
    max_arity: { get: () => MAX_ARITY },
    char_conversion: {
      get: ({ world }) => atom(settingsOf(world).converts),
      values: ["on", "off"],
      set(value, machine) {
        settingsOf(machine.world).converts = value;
        applyConversions(machine);
      },
    },
    debug: {
      get: ({ world }) => atom(settingsOf(world).debug),
      values: ["on", "off"],
      set: (value, { world }) => (settingsOf(world).debug = value),
    },
    unknown: {
      get: ({ world }) => atom(world.flags.unknown),
      values: ["error", "fail", "warning"],
      set: (value, { world }) => (world.flags.unknown = value as Flags["unknown"]),
    },
    double_quotes: {
      get: ({ world }) => atom(world.notation.doubleQuotes),
      values: ["codes", "chars", "atom", "string"],
      set: (value, { world }) => (world.notation.doubleQuotes = value as QuoteMeaning),
    },
    occurs_check: {
      get: ({ world }) => atom(String(world.flags.occursCheck)),
      values: ["true", "false", "error"],
      set: (value, { world, trail }) =>
        (world.flags.occursCheck = trail.occursCheck = value === "error" ? value : value === "true"),
    },
  }),
);

/** They tune a real system's top level or compiler, so a program that sets them means the same without them. */
const IRRELEVANT_FLAGS = new Set(
  "answer_write_options toplevel_print_options debugger_print_options verbose stack_limit optimise encoding single_var_warnings discontiguous_warnings redefine_warnings autoload gc generate_debug_info last_call_optimisation debug_on_error color_term toplevel_prompt toplevel_print_anon verbose_load source_info informational compiling optimise_unify warn_autoload tty_control".split(
    " ",
  ),
);

export const commandLineOf = perWorld((): { words: Term } => ({ words: atom("[]") }));
/** A program may set it to the one value that it can have here. */
function fixedFlag(value: string): Flag {
  return { get: () => atom(value), values: [value], set: () => undefined };
}

/** Programs ask for these by name. They are no part of ISO's list. */
const UNLISTED_FLAGS = new Map<string, Flag>([
  ["dialect", { get: ({ world }) => atom(world.flags.isLenient ? "swi" : "sicstus") }],
  ["argv", { get: ({ world }) => commandLineOf(world).words }],
  ["version", { get: ({ world }) => (world.flags.isLenient ? 90004 : atom("Choicepoint")) }],
  ["iso", fixedFlag("false")],
  ["prefer_rationals", fixedFlag("false")],
  ["back_quotes", fixedFlag("codes")],
]);

/** SWI-Prolog's words for ISO's. */
const SWITCHES = new Map([
  ["true", "on"],
  ["false", "off"],
]);

const findFlag = ({ name }: Atom) => FLAGS.get(name) ?? UNLISTED_FLAGS.get(name);

function flagNamed(name: Atom): Flag {
  const flag = findFlag(name);
  if (!flag) throw domainError("prolog_flag", name);
  return flag;
}

export const flags = iso(
  builtin(
    "set_prolog_flag(+Flag, +Value)",
    "Sets double_quotes, unknown, occurs_check, char_conversion or debug.",
    [bound, bound],
    (machine, name, value) => {
      if (IRRELEVANT_FLAGS.has(anAtom(name).name)) return;
      const { world } = machine;
      if (ownFlagsOf(world).has(anAtom(name)))
        return void ownFlagsOf(world).set(anAtom(name), copyTerm(value));
      const { values, set } = flagNamed(anAtom(name));
      const given = value instanceof Atom ? value.name : "";
      const text = (world.flags.isLenient && values?.includes("on") && SWITCHES.get(given)) || given;
      if (values && !values.includes(text)) throw domainError("flag_value", struct("+", name, value));
      if (!set) throw permissionError("modify", "flag", name);
      set(text, machine);
    },
  ),
  builtin(
    "current_prolog_flag(?Flag, ?Value)",
    "Flag has this value.",
    [optional(anAtom), anyTerm],
    (machine, name, value) => {
      const own = name instanceof Atom ? ownFlagsOf(machine.world).get(name) : undefined;
      if (own !== undefined) return machine.unify(value, copyTerm(own));
      if (name instanceof Atom && machine.world.flags.isLenient && !findFlag(name)) return false;
      if (!(name instanceof Var)) return machine.unify(value, flagNamed(name).get(machine));
      return offer(machine, FLAGS, ([each, { get }]) =>
        machine.unifyAll([name, value], [atom(each), get(machine)]),
      );
    },
  ),
  builtin(
    "char_conversion(+From, +To)",
    "While the flag char_conversion is on, From is read as To outside quotes.",
    [aCharacter, aCharacter],
    (machine, from, to) => {
      // Source ranges count UTF-16 units, so a conversion must keep their number.
      if (from.length + to.length > 2) throw domainError("character", atom(from.length > 1 ? from : to));
      if (from === to) settingsOf(machine.world).conversions.delete(from);
      else settingsOf(machine.world).conversions.set(from, to);
      applyConversions(machine);
    },
  ),
  builtin(
    "current_char_conversion(?From, ?To)",
    "From is converted to To.",
    [optional(aCharacter), optional(aCharacter)],
    (machine, from, to) => {
      const { conversions } = settingsOf(machine.world);
      const ascii = Array.from({ length: 127 }, (_, i) => String.fromCharCode(i + 1));
      const candidates = from instanceof Var ? [...new Set([...conversions.keys(), ...ascii])] : [from];
      const pairs = candidates
        .map((each) => [each, conversions.get(each) ?? each])
        .filter(([, target]) => to instanceof Var || to === target);
      return offer(machine, pairs, (pair) => machine.unifyAll(machine.goal.args, pair.map(atom)));
    },
  ),
);
