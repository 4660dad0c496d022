import { clauseTerm, type Clause } from "../../core/program/clause.ts";
import type { RunRecord, Step } from "../record/record.ts";
import { clauseVariableNames } from "../../core/syntax/clause-writer.ts";
import { predicateName } from "./printer.ts";
import { codeOf, type Code } from "../../session/prose.ts";

export interface ClauseView {
  readonly number: number;
  readonly text: Code;
  /** What the current step did to it. */
  readonly change?: "added" | "removed";
}

export interface PredicateView {
  readonly name: string;
  readonly clauses: readonly ClauseView[];
  /** How many more it has. */
  readonly hidden: number;
}

const CLAUSES_SHOWN = 12;
const PREDICATES_SHOWN = 30;

export function clauseText(clause: Clause, { world }: RunRecord): Code {
  const { term, names } = clauseTerm(clause);
  return codeOf(term, {
    notation: world.notation,
    nameOf: clauseVariableNames(term, names),
    quoted: true,
    spacious: true,
    room: 100,
  });
}

export function changeIn(
  { born, died }: Clause,
  { number, generation }: Step,
  record: RunRecord,
): ClauseView["change"] {
  const before = record.steps[Math.max(0, number - 1)].generation;
  if (died > before && died <= generation) return "removed";
  return born > before && born <= generation ? "added" : undefined;
}

/** The dynamic predicates as they were after a step. Of a long one, the clauses that came last are shown. */
export function databaseAt(step: Step, record: RunRecord, detail: number): PredicateView[] {
  const predicates = new Map<string, Clause[]>();
  const { main } = record.world.database;
  for (const clause of record.clauses) {
    if (clause.born > step.generation) continue;
    const module = clause.predicate?.module ?? main;
    const name = `${module === main ? "" : `${module.name.name}:`}${predicateName(clause.functor)}`;
    if (!predicates.has(name)) predicates.set(name, []);
    if (clause.died > step.generation || changeIn(clause, step, record)) predicates.get(name)?.push(clause);
  }
  return [...predicates].slice(0, PREDICATES_SHOWN).map(([name, all]) => {
    const limit = CLAUSES_SHOWN * detail;
    const changed = all.filter((clause) => changeIn(clause, step, record)).slice(-limit);
    const shown = [...new Set([...changed, ...all.slice(-limit)])].sort((a, b) => a.order - b.order);
    const clauses = shown.map((clause) => ({
      number: clause.number,
      text: clauseText(clause, record),
      change: changeIn(clause, step, record),
    }));
    return { name, clauses, hidden: all.length - shown.length };
  });
}
