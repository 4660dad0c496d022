// The smallest part of a program that still fails, or still loops. The method is Ulrich Neumerkel's: a pure program
// that fails after it has been generalised must have failed before, and one that loops with `false` in it looped before.

import { skipSilent } from "../../core/machine/goal.ts";
import { TableEnd } from "../../core/machine/tabling.ts";
import { cellCounter } from "../../inspection/record/subgoals.ts";
import { nodeKey, type Node, type Step } from "../../inspection/record/record.ts";
import type { Parsed } from "../../core/syntax/parsed.ts";
import { edited, type Edit, type Range } from "../../core/syntax/source.ts";
import { CONS, NIL } from "../../core/terms/symbols.ts";
import { Var } from "../../core/terms/term.ts";
import { deadEndNote } from "../../inspection/views/failure.ts";
import { counted, prose, type Prose } from "../../session/prose.ts";
import { impurityOf, reachable } from "./purity.ts";
import { isProductive, openCalls, recurrenceIn } from "./recurrence.ts";
import { expressionsOf, functorAt, isWithin, type SourceClause, type TextName } from "./source-clause.ts";
import type { Pausable } from "../../session/pausable.ts";
import { runTrial, type Trial } from "./trial.ts";

export interface Finding {
  readonly words: Prose;
  readonly step?: number;
}

export interface Explanation {
  readonly findings: readonly Finding[];
  /** What does not matter. */
  readonly struck: Record<TextName, readonly Range[]>;
}

export interface Loop extends Finding {
  readonly isProven: boolean;
  /** If it is proven and gives nothing new: how many answers there are, and the step by which they and the repeat have come. */
  readonly barren: { readonly answers: number; readonly step: number } | null;
  /** The keys of the ancestor and of the goal that repeats it. */
  readonly nodes: readonly [string, string];
}

const MOST_TRIALS = 200;
const STEPS_FOR_FAILURE = 30_000;
const STEPS_FOR_LOOP = 3000;

/** Makes one change after another, and keeps each that leaves the symptom there. */
class Slicer {
  readonly edits: Record<TextName, Edit[]> = { program: [], query: [] };
  private trials = 0;

  constructor(
    private readonly original: Trial,
    private readonly steps: number,
    private readonly hasSymptom: (trial: Trial) => boolean,
    private readonly answers: number,
  ) {}

  get isSpent(): boolean {
    return this.trials >= MOST_TRIALS;
  }

  *change({ text }: SourceClause, { from, to }: Range, insert: string): Pausable<boolean> {
    if (this.isSpent) return false;
    this.trials++;
    const { setup } = this.original;
    this.edits[text].push({ from, to, insert });
    const changed = {
      ...setup,
      program: edited(setup.program, this.edits.program),
      query: edited(setup.query, this.edits.query),
    };
    const trial = yield* runTrial(changed, this.steps, this.answers);
    const isReadable = trial && errorsOf(trial) === errorsOf(this.original);
    if (isReadable && this.hasSymptom(trial)) return true;
    this.edits[text].pop();
    return false;
  }

  /** Those that can still be reached. */
  clauses(): SourceClause[] {
    return reachable(
      this.original,
      ({ text }, at) => !this.edits[text].some(({ from, to }) => from <= at && at < to),
    );
  }

  explanation(findings: Finding[], keepsAllClauses = false): Explanation {
    const kept = new Set(keepsAllClauses ? this.original.clauses : this.clauses());
    const unused = this.original.clauses.filter((each) => !kept.has(each));
    const ranges = (all: readonly Range[]) => all.map(({ from, to }) => ({ from, to }));
    const program = [
      ...unused,
      ...this.edits.program.filter((edit) => !unused.some((each) => isWithin(edit, each))),
    ];
    const caveat = this.isSpent
      ? [{ words: [`The search stopped after ${MOST_TRIALS} tries, so a smaller part may do.`] }]
      : [];
    return {
      findings: [...findings, ...caveat],
      struck: { program: ranges(program), query: ranges(this.edits.query) },
    };
  }
}

const errorsOf = ({ session }: Trial) =>
  session.diagnostics.filter(({ severity }) => severity === "error").length;

/** Puts `_` for the term if it can, and otherwise for its parts. */
function* generalise(slicer: Slicer, sourceClause: SourceClause, terms: readonly Parsed[]): Pausable<void> {
  const pending = terms.toReversed();
  for (let term = pending.pop(); term && !slicer.isSpent; term = pending.pop()) {
    if (term.term instanceof Var || (yield* slicer.change(sourceClause, term, "_"))) continue;
    // The cells of a list have no text of their own.
    const parts: Parsed[] = [];
    let rest = term;
    for (; functorAt(rest) === CONS && rest.args; rest = rest.args[1]) parts.push(rest.args[0]);
    pending.push(
      ...(parts.length > 0
        ? [...parts, ...(rest.term === NIL ? [] : [rest])]
        : (term.args ?? [])
      ).toReversed(),
    );
  }
}

/** Where the search for an empty table has failed, which says more than that the table is empty. */
function withinTable(step: Step, { record }: Trial): Step {
  const isEmpty = ({ events }: Step) =>
    events.some((event) => event.kind === "answers-used-up" && event.isComplete);
  const left = cellCounter(({ site }) => site.kind === "call");
  const endsBy = new Map<Node | undefined, Step[]>();
  for (const each of record.steps) {
    // Waiting for an answer is no failure, and neither is handing one in.
    const isTabling =
      skipSilent(each.node.goal).site instanceof TableEnd ||
      each.events.some((event) => event.kind === "answers-used-up" && !event.isComplete);
    const opener = each.node.scope?.opener;
    if (isDeadEnd(each) && !isTabling && !endsBy.get(opener)?.push(each)) endsBy.set(opener, [each]);
  }
  const rank = ({ node }: Step) => left(skipSilent(node.goal).next);
  for (;;) {
    const ends = isEmpty(step) && endsBy.get(step.node);
    if (!ends) return step;
    step = ends.toSorted((a, b) => rank(a) - rank(b) || b.node.depth - a.node.depth)[0];
  }
}

/** The end of a table's search fails too, but only to look for more. */
function endsInnerSearch({ node }: Step): boolean {
  const { site } = skipSilent(node.goal);
  return site.kind === "scope-end" && !(site instanceof TableEnd);
}

const isDeadEnd = ({ name, next }: Step) => next === "S4" && name !== "S4" && name !== "S6";

/** The dead end with the fewest goals of the query left, and of those the deepest. */
function bestAttempt(trial: Trial): Finding[] {
  const { record, printer, query } = trial;
  const left = cellCounter(({ site }) => site.origin.text === "query" && site.kind !== "answer");
  const [best] = record.steps
    .filter((step) => isDeadEnd(step) && (!step.node.scope || endsInnerSearch(step)))
    .map((step) => ({ step, left: left(skipSilent(step.node.goal).next) }))
    .sort((a, b) => a.left - b.left || b.step.node.depth - a.step.node.depth);
  if (!best) return [];
  const step = record.hasTables ? withinTable(best.step, trial) : best.step;
  const { node } = step;
  const proved = query.conjuncts.length - best.left - 1;
  const reach = proved > 0 ? `proved ${counted(proved, "goal")} of the query, and ` : "";
  const words = prose`The best attempt ${reach}got as far as ${printer.subgoal((endsInnerSearch(step) && node.scope?.opener) || node)}: ${deadEndNote(step, printer)}.`;
  return [{ words, step: step.number }];
}

const NOTHING_STRUCK = { program: [], query: [] };

export function* whyNoAnswer(trial: Trial): Pausable<Explanation> {
  if (!trial.hasFailed)
    return {
      findings: [
        {
          words: [
            `The search takes more than ${counted(trial.record.length, "step")} to fail, which is too long to examine.`,
          ],
        },
      ],
      struck: NOTHING_STRUCK,
    };
  const slicer = new Slicer(trial, STEPS_FOR_FAILURE, ({ hasFailed }) => hasFailed, 1);
  const { query } = trial;
  const impurity = impurityOf(trial);
  if (impurity) {
    if (!trial.setup.dialect.translate)
      for (const goal of query.conjuncts.toReversed())
        if (!(yield* slicer.change(query, goal, "true"))) break;
    const words = [
      `Because of ${impurity}, what a goal means depends on more than its logic, so the clauses cannot be narrowed down.${slicer.edits.query.length > 0 ? " The goals struck through in the query are not to blame." : ""}`,
    ];
    return slicer.explanation([...bestAttempt(trial), { words }], true);
  }

  const kept = new Map<SourceClause, Parsed[]>();
  for (
    let sourceClause: SourceClause | undefined = query;
    sourceClause;
    sourceClause = slicer.clauses().find((each) => !kept.has(each))
  ) {
    const goals: Parsed[] = [];
    for (const goal of sourceClause.conjuncts.toReversed())
      if (!(yield* slicer.change(sourceClause, goal, "true"))) goals.unshift(goal);
    kept.set(sourceClause, goals);
  }
  for (const sourceClause of [query, ...slicer.clauses()]) {
    const calls = (kept.get(sourceClause) ?? []).filter(
      (goal) => expressionsOf(goal).length === 0 && goal.args && !/^[;|]$/.test(functorAt(goal)?.name ?? ""),
    );
    yield* generalise(slicer, sourceClause, [
      ...calls.flatMap(({ args = [] }) => args),
      ...sourceClause.head,
    ]);
  }
  const isAnyStruck =
    slicer.edits.program.length + slicer.edits.query.length > 0 ||
    slicer.clauses().length < trial.clauses.length;
  const words = isAnyStruck
    ? "The query fails even without all that is struck through. To get an answer, change something that is left, or add a clause."
    : "Every goal and every argument has a part in the failure.";
  return slicer.explanation([{ words: [words] }, ...bestAttempt(trial)]);
}

export function loopIn(trial: Trial): Loop | null {
  const found = recurrenceIn(trial);
  if (!found) return null;
  const { ancestor, descendant, isProven } = found;
  const [first, again] = [ancestor, descendant].map((node) => trial.printer.subgoal(node));
  const words = isProven
    ? prose`The search can never end: to prove ${first} it needs ${again}, which is the same goal.`
    : prose`To prove ${first} the search needs ${again}, which is the same goal. That is not a proven loop, since a cut could still end it.`;
  const { answerSteps, length } = trial.record;
  const lastAnswer = answerSteps.at(-1) ?? 0;
  const isBarren = isProven && lastAnswer < length / 2 && !isProductive(ancestor, trial);
  const barren = isBarren
    ? { answers: answerSteps.length, step: Math.max(descendant.step, lastAnswer) }
    : null;
  return { words, isProven, barren, step: descendant.step, nodes: [nodeKey(ancestor), nodeKey(descendant)] };
}

function limitReached(trial: Trial): Finding {
  const deepest = openCalls(trial).at(-1);
  const where = deepest
    ? prose` It had got to ${trial.printer.subgoal(deepest)}, ${counted(deepest.depth, "level")} deep.`
    : [];
  const words = prose`No loop is proven: in the first ${counted(trial.record.length, "step")} no goal repeats one that it came from. The search may just be long.${where}`;
  return { words, step: deepest?.step };
}

export function* whyEndless(trial: Trial): Pausable<Explanation> {
  const loop = loopIn(trial);
  const impurity = impurityOf(trial);
  // Without a proof, a part that reaches the limit is only known to be long.
  const slicer = new Slicer(
    trial,
    loop ? Math.max(STEPS_FOR_LOOP, 2 * (loop.step ?? 0)) : trial.record.length,
    (each) => (loop ? recurrenceIn(each) !== null : each.end === "limit"),
    Infinity,
  );
  const findings = loop ? [] : [limitReached(trial)];
  if (impurity)
    return slicer.explanation(
      [
        ...findings,
        {
          words: [
            `Because of ${impurity}, what a goal means depends on more than its logic, so the clauses cannot be narrowed down.`,
          ],
        },
      ],
      true,
    );

  const done = new Set<SourceClause>();
  for (
    let sourceClause: SourceClause | undefined = trial.query;
    sourceClause;
    sourceClause = slicer.clauses().find((each) => !done.has(each))
  ) {
    done.add(sourceClause);
    const { clause, conjuncts, sentence } = sourceClause;
    const head = (conjuncts.length > 0 && sentence.parsed.args?.[0]) || sentence.parsed;
    if (clause && (yield* slicer.change(sourceClause, sourceClause, `${sourceClause.at(head)} :- false.`)))
      continue;
    for (const { from } of conjuncts.slice(1))
      if (yield* slicer.change(sourceClause, { from, to: conjuncts[conjuncts.length - 1].to }, "false"))
        break;
  }
  const words = [
    `It goes on ${loop ? "for ever" : "as long"} even if all that is struck through fails. To make it end, change something that is left.`,
  ];
  return slicer.explanation([...findings, { words }]);
}
