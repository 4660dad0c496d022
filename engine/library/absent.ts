// What other Prologs have and Choicepoint lacks. Asking for it says so, and says what to do here.

import { needsSolver } from "../core/syntax/solver-directive.ts";
import type { Functor } from "../core/terms/term.ts";
import { lackBehind } from "./lacking.ts";

/** The commonest of library(clpfd), but for those whose names a student might well choose. */
const OF_SOLVER =
  /^(#[=<>\\]+\/2|ins\/2|label\/1|labeling\/2|indomain\/1|domain\/3|all_(different|distinct)\/1|tuples_in\/2|global_cardinality\/2|zcompare\/3|fd_(dom|inf|sup|size|min|max)\/2)$/;

export const isOfSolver = (predicate: Functor) => OF_SOLVER.test(String(predicate));

/** Names, and what to say after "Choicepoint has no NAME/ARITY:". */
const ABSENT: readonly (readonly [string, string])[] = [
  ["make edit", "the program in the editor is loaded afresh for every query."],
  [
    "undefined call_delays call_residual_program",
    "its tabling has no well-founded semantics. A program must not depend on itself through a negation.",
  ],
  [
    "fd_domain fd_labeling fd_all_different",
    "that is GNU Prolog's name. Use ins/2, label/1 and all_different/1, from library(clpfd).",
  ],
  ["fd_global", "a program cannot add propagators of its own to library(clpfd)."],
  ["put_atts get_atts", "it has SWI-Prolog's attributes. Use put_attr/3 and get_attr/3."],
  ["shell process_create getenv", "a program runs alone, inside the page."],
  [
    "directory_files exists_directory directory_exists make_directory working_directory expand_file_name file_members_of_directory",
    "a program can open a file by its name, but cannot look into folders.",
  ],
  ["shift reset engine_create", "it has no delimited continuations and no engines."],
];

const ADVICE = new Map(
  ABSENT.flatMap(([names, advice]) => names.split(" ").map((name) => [name, advice] as const)),
);

export function isNeck({ name, arity }: Functor): boolean {
  return arity === 2 && (name === ":-" || name === "-->");
}

export function whyAbsent(predicate: Functor): string | undefined {
  if (isNeck(predicate)) return "This is a rule, and a rule belongs in the program. A query can only ask.";
  if (isOfSolver(predicate)) return needsSolver(String(predicate));
  const lacking = lackBehind.predicate(predicate);
  if (lacking) return `There is no predicate ${predicate}. ${lacking}`;
  const advice = ADVICE.get(predicate.name);
  return advice && `Choicepoint has no ${predicate}: ${advice}`;
}

export function whyNoLibrary(name: string): string {
  return (
    lackBehind.library(name) ??
    `Choicepoint has no library(${name}).${name.startsWith("clp") ? " Its solver for integers is library(clpfd)." : ""}`
  );
}
