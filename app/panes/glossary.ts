// The course's terms, in plain words. Tooltips and Help both show these.

import type { StepName } from "../../engine/protocol.ts";

export const GLOSSARY = {
  Goal: "All that is still to be proved: a list of subgoals. Prolog always works on the first.",
  "answer(...)":
    "A last subgoal that is added to your query, to hold its variables. When nothing else is left in Goal, it shows the answer.",
  ChPSt:
    "The choice point stack. It lists the places where Prolog had more than one way to go on, with the newest on top.",
  CHP1: "A choice point: a place where something is still left to try. They are numbered from CHP1, the oldest, and after a failure Prolog goes back to the newest.",
  "S-step":
    "One of the seven steps S1 to S7, the smallest moves that Prolog makes. By reduction, Step passes over those that only prepare a change in the tree.",
  renamed:
    "Each use of a clause gets new variables, with a small number after their names. So they are never mixed up with those of the goal.",
  "going by the first argument":
    "Prolog looks at the first argument, and skips the clauses whose head has a different constant or structure there. This is called indexing. It saves steps and changes no answer.",
  unifies: "Two terms unify if their variables can be given values that make the terms the same.",
};

export const STEP_HELP: Record<StepName, string> = {
  S1: "Looks at the first subgoal, and picks the clauses that could prove it: its candidates.",
  S2: "With two or more candidates, saves them and the Goal on ChPSt, so that Prolog can come back.",
  S3: "Unifies the subgoal with the head of a clause, and puts the clause’s body in its place.",
  S4: "Goes back to the newest choice point, undoes the bindings made since, and takes its next alternative.",
  S5: "Runs a predicate that Prolog itself provides, such as is, > or write.",
  S6: "Reports an answer, when only answer(...) is left in Goal.",
  S7: "Ends the run, when no choice point is left to go back to.",
};

const TERMS = /(ChPSt|CHP\d+|going by the first argument|\brenamed\b)/;

/** A text in pieces, with an explanation for each that is a term. */
export function termsIn(text: string): { text: string; explanation?: string }[] {
  return text.split(TERMS).map((piece, i) => ({
    text: piece,
    explanation: i % 2 === 1 ? GLOSSARY[piece.replace(/\d+/, "1") as keyof typeof GLOSSARY] : undefined,
  }));
}
