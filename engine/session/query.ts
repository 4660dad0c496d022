import { Goal, prepend } from "../core/machine/goal.ts";
import type { World } from "../core/machine/world.ts";
import { bodyOf, toGoal, type Origin } from "../core/program/body.ts";
import type { Parsed } from "../core/syntax/parsed.ts";
import { isReported, type NamedVariable } from "../core/syntax/parser.ts";
import { PAIR } from "../core/terms/symbols.ts";
import { functor, Struct, type Term } from "../core/terms/term.ts";

const ANSWER = functor("answer", 1);

/** The Goal that a query starts as: its own subgoals, and then `answer` with its variables. */
export function initialGoal(
  query: Parsed,
  variables: readonly NamedVariable[],
  world: World,
  text: Origin["text"],
  module = world.database.main,
): Goal {
  const origin = {
    text,
    ...(module !== world.database.main && { module }),
    owner: null,
    variableNames: new Map(variables.map(({ variable, name }) => [variable, name])),
  };
  const body = bodyOf(toGoal(query.term), origin, query);
  const end = (args: Term[]) => new Goal({ kind: "answer", origin }, args, 0, null);

  const last = body[body.length - 1];
  if (last.kind === "call" && last.functor === ANSWER && !world.procedure(ANSWER)) {
    return prepend(body.slice(0, -1), [], 0, end(last.args as Term[]));
  }
  const shown: Term[] = variables.filter(isReported).map(({ variable }) => variable);
  const joins = shown.length > 0 && world.notation.operators.infix.get("-")?.type === "yfx";
  return prepend(
    body,
    [],
    0,
    end(joins ? [shown.reduce((left, right) => Struct.of(PAIR, [left, right]))] : shown),
  );
}
