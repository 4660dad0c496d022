// A run that takes each of the seven steps, with a word on every step of it.

import type { StepName } from "../../../engine/protocol.ts";

export const WALK = {
  program: "age(ann, 9).\nage(bob, 34).\n\nadult(P) :-\n    age(P, A),\n    A >= 18.",
  query: "adult(Who)",
};

export const COMMENTARY: readonly (readonly [step: StepName | null, words: string])[] = [
  [
    null,
    "Who is an adult? Prolog keeps a to-do list, the Goal. It starts as the query, with answer(Who) at its end to collect the result. Press Next.",
  ],
  [
    "S1",
    "Prolog always works on the first subgoal. S1 looks for the clauses that could prove it. Only one clause is about adult.",
  ],
  [
    "S3",
    "With one candidate there is nothing to choose. S3 matches the subgoal with the head of the rule, and puts the rule’s body on the to-do list instead. The tree gets a new node.",
  ],
  ["S1", "A new round begins. Now there are two candidates, since age has two facts."],
  [
    "S2",
    "Prolog can only try one at a time. So S2 leaves a bookmark, a choice point, on the stack ChPSt. The dashed branch is the clause that waits.",
  ],
  [
    "S3",
    "The first fact matches if Who is ann and her age is 9. Those values are filled in all through the Goal.",
  ],
  ["S1", "The next subgoal is a comparison. It has no clauses: Prolog knows how to do it."],
  ["S5", "S5 runs it, and 9 is not at least 18. This branch is a dead end, marked ✕."],
  [
    "S4",
    "A failure is not the end. S4 goes back to the bookmark, and forgets that Who was ann. This is backtracking.",
  ],
  ["S3", "The second fact is tried: now Who is bob, who is 34."],
  ["S1", "The comparison is first in Goal again, with other numbers."],
  ["S5", "This time it holds, so it leaves the to-do list."],
  ["S1", "Nothing is left to prove."],
  ["S6", "S6 reports what answer(...) has collected: Who is bob."],
  ["S4", "To find more answers, Prolog backtracks once more. But no bookmark is left."],
  [
    "S7",
    "So the search is over. Every run is made of these seven steps. Close Help, and press Step to follow your own.",
  ],
];
