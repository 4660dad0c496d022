// Mistakes in changing the database.

import { Atom, deref, Struct } from "../../../core/terms/term.ts";
import { predicateName } from "../../../inspection/views/printer.ts";
import { formalOf } from "../../../session/error-messages.ts";
import { code, prose } from "../../../session/prose.ts";
import type { Trial } from "../trial.ts";
import { hint, type Hint } from "./hint.ts";

/** The run has tried to assert or retract a clause of a predicate that the program defines. */
export function* notDynamic({ fatalStep, clauses }: Trial): Generator<Hint> {
  const formal = fatalStep?.raised && formalOf(fatalStep.raised.ball);
  if (!(formal instanceof Struct)) return;
  const [, kind, culprit] = formal.args.map(deref);
  if (!(kind instanceof Atom && kind.name === "static_procedure" && culprit instanceof Struct)) return;
  const [name, arity] = culprit.args.map(deref);
  const first = clauses.find(({ clause }) => clause?.functor.atom === name && clause.functor.arity === arity);
  if (!first?.clause) return;
  const indicator = predicateName(first.clause.functor);
  yield hint(
    "not-dynamic",
    first,
    prose`To change ${code(indicator)} while the program runs, declare it dynamic above its clauses.`,
    undefined,
    {
      label: "Declare it dynamic",
      edits: [{ from: first.from, to: first.from, insert: `:- dynamic(${indicator}).\n` }],
    },
  );
}
