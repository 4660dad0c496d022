import type { Machine } from "../../core/machine/machine.ts";
import { clauseTerm } from "../../core/program/clause.ts";
import type { Predicate } from "../../core/program/predicate.ts";
import { stripped } from "../../core/program/qualifiers.ts";
import { SINGLE_SIDED_RULE } from "../../core/program/translation.ts";
import { clauseVariableNames, writeClause } from "../../core/syntax/clause-writer.ts";
import { existenceError } from "../../core/terms/errors.ts";
import { AND, CONS, RULE } from "../../core/terms/symbols.ts";
import { atom, Atom, indicatorOf, match, type Term } from "../../core/terms/term.ts";
import { aList, anyTerm, bound } from "../checks.ts";
import { aPredicateOrNonterminal } from "../declarations.ts";
import { builtin } from "../declare.ts";
import { onStream } from "./stream-checks.ts";
import { streamsOf } from "./stream.ts";
import { QUOTED, textOfTerm } from "./term-text.ts";

const CUT = atom("!");

/** Undoes the translation to `Head :- Guard, !, Body`. */
function asSingleSided(clause: Term): Term {
  const [head, goals] = match(clause, RULE) ?? [];
  const [first, rest] = (goals === undefined ? null : match(goals, AND)) ?? [];
  if (first === CUT) return SINGLE_SIDED_RULE.of([head, rest]);
  const [cut, body] = (rest === undefined ? null : match(rest, AND)) ?? [];
  return cut === CUT ? SINGLE_SIDED_RULE.of([AND.of([head, first]), body]) : clause;
}

function list({ world }: Machine, predicates: Iterable<Predicate>): void {
  const { output } = streamsOf(world);
  for (const predicate of predicates) {
    if (predicate.isDynamic)
      output.write(`:- dynamic ${textOfTerm(indicatorOf(predicate.functor), world, QUOTED)}.\n\n`);
    for (const { term, names } of predicate.clauses().map(clauseTerm))
      output.write(
        writeClause(
          predicate.lastResort ? asSingleSided(term) : term,
          world.notation,
          clauseVariableNames(term, names),
        ),
      );
    output.write("\n");
  }
}

function predicatesNamed(given: Term, { world }: Machine): Predicate[] {
  const { term: name, module } = stripped(given, world.database);
  const all = [...world.database.all()].filter(
    (each) => name === given || module.known(each.functor) === each,
  );
  const found = all.filter(({ functor }) =>
    name instanceof Atom ? functor.atom === name : functor === aPredicateOrNonterminal(name),
  );
  if (found.length === 0)
    throw existenceError("procedure", name, `The program has no ${textOfTerm(name, world, QUOTED)} to list.`);
  return found;
}

export const listing = [
  builtin("listing", "Writes all clauses of the program.", [], (machine) =>
    list(machine, machine.world.database.predicates.values()),
  ),
  builtin(
    "listing(+Predicates)",
    "Writes the clauses of Name or Name/Arity, or of a list of those.",
    [bound],
    (machine, names) =>
      list(
        machine,
        (match(names, CONS) ? aList(names) : [names]).flatMap((name) => predicatesNamed(name, machine)),
      ),
  ),
  ...onStream(
    "output",
    "text",
    "portray_clause(?Clause)",
    "Writes Clause as listing/0 would.",
    [anyTerm],
    ({ world }, stream, clause) => stream.write(writeClause(clause, world.notation)),
  ),
];
