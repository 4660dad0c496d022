// What other Prologs have and Choicepoint lacks. Asking for it says so, and says what to do here.

import type { Functor } from "../core/terms/term.ts";
import { lackBehind } from "./lacking.ts";

const NO_CONSTRAINTS = "it has no constraint solver. dif/2, freeze/2 and when/2 are here.";

/** Names, and what to say after "Choicepoint has no NAME/ARITY:". */
const ABSENT: readonly (readonly [string, string])[] = [
  ["make edit", "the program in the editor is loaded afresh for every query."],
  [
    "undefined call_delays call_residual_program",
    "its tabling has no well-founded semantics. A program must not depend on itself through a negation.",
  ],
  [
    "#= #\\= #< #> #=< #>= ins label labeling domain all_different all_distinct fd_domain fd_labeling",
    NO_CONSTRAINTS,
  ],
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
  const lacking = lackBehind.predicate(predicate);
  if (lacking) return `There is no predicate ${predicate}. ${lacking}`;
  const advice = ADVICE.get(predicate.name);
  return advice && `Choicepoint has no ${predicate}: ${advice}`;
}

export function whyNoLibrary(name: string): string {
  return (
    lackBehind.library(name) ??
    `Choicepoint has no library(${name})${name.startsWith("clp") ? `: ${NO_CONSTRAINTS}` : "."}`
  );
}
