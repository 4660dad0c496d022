// What to tell someone who calls a relation that Prolog has, or that a symbol has become by accident.

import type { Functor } from "../../core/terms/term.ts";

const ADVICE = new Map(
  Object.entries({
    "=/2": "A program defines it for itself: #infix3 = and then X = X.",
    "/=/2 \\=/2": "A program defines inequality for itself: X /= Y :- not X = Y.",
    "==/2 =:=/2": "A program defines equality for itself: X = X.",
    "=</2": "Write <= for “at most”.",
    ";/2": "Write a clause for each alternative, or define it: P ; Q :- call(P). P ; Q :- call(Q).",
    "is/2": "Calculate with sum, prod and succ, as in sum(N, 1, M).",
    "writeln/1 print/1 format/1 format/2": "Print with write, or with show, which also ends the line.",
    "assert/1 asserta/1 assertz/1 retract/1": "Clauses cannot be changed, but map_Add keeps values.",
    "findall/3 bagof/3 setof/3": "Collect answers with map_Add and fail, and list them with map_All.",
    "number/1 integer/1": "The test for a number is num.",
  }).flatMap(([indicators, advice]) => indicators.split(" ").map((each) => [each, advice] as const)),
);

export function whyAbsent(functor: Functor): string | undefined {
  const [, meant] = /^([<>]=?|=)-$/.exec(functor.name) ?? [];
  const advice = meant
    ? `Symbols that touch are one symbol, so put a space between ${meant} and the minus.`
    : ADVICE.get(String(functor));
  return advice && `There is no relation ${functor}. ${advice}`;
}
