// Lays a clause out as one would write it: a goal to a line, with branches indented.

import { unchain } from "../terms/list.ts";
import { AND, IF, OR, RULE, SOFT_IF, TRUE } from "../terms/symbols.ts";
import { deref, functor, match, Struct, Var, type Term } from "../terms/term.ts";
import { isCyclic, someSubterm } from "../terms/walk.ts";
import { isSymbolic } from "./characters.ts";
import { letterName } from "./constants.ts";
import type { Notation } from "./notation.ts";
import { ARGUMENT_PRIORITY, MAX_PRIORITY } from "./operators.ts";
import { writeTerm } from "./writer.ts";

const INDENT = "    ";
/** Branches that are nested deeper stay on one line. */
const MAX_NESTING = 12;
const DIRECTIVE = functor(":-", 1);
const NECKS = [RULE, functor("-->", 2), functor("=>", 2)];

export function withFullStop(text: string): string {
  return isSymbolic(text.slice(-1)) ? `${text} .` : `${text}.`;
}

/** Keeps the names given. Of the other variables, one that occurs once is `_`, and the rest get letters. */
export function clauseVariableNames(
  term: Term,
  given: ReadonlyMap<Term, string | undefined> = new Map(),
): (variable: Var) => string {
  const counts = new Map<Var, number>();
  const compounds = new Set<Term>();
  // A compound that is met twice is written twice, though the walk enters it once.
  let isShared = false;
  someSubterm([term], (part) => {
    if (part instanceof Var) counts.set(part, (counts.get(part) ?? 0) + 1);
    if (part instanceof Struct) isShared ||= compounds.size === compounds.add(part).size;
    return false;
  });
  const taken = new Set(given.values());
  const names = new Map<Var, string>();
  let index = 0;
  for (const [variable, count] of counts) {
    while (taken.has(letterName(index))) index++;
    names.set(variable, given.get(variable) ?? (count === 1 && !isShared ? "_" : letterName(index++)));
  }
  return (variable) => names.get(variable) ?? "_";
}

export function writeClause(clause: Term, notation: Notation, nameOf = clauseVariableNames(clause)): string {
  const write = (term: Term, priority: number) =>
    writeTerm(term, {
      notation,
      nameOf,
      priority,
      quoted: true,
      numberVariables: true,
      spacious: true,
      spacesArguments: true,
    });

  function conjunction(body: Term, depth: number): string {
    const { items, tail } = unchain(body, AND);
    return [...items, tail].map((part) => goal(part, depth)).join(`,\n${INDENT.repeat(depth)}`);
  }

  function goal(term: Term, depth: number): string {
    if (depth > MAX_NESTING || ![OR, IF, SOFT_IF].some((link) => match(term, link)))
      return write(term, ARGUMENT_PRIORITY);
    const newLine = `\n${INDENT.repeat(depth)}`;
    const { items, tail } = unchain(term, OR);
    const branches = [...items, tail].map((branch) => {
      const arrow = match(branch, IF) ?? match(branch, SOFT_IF);
      if (!arrow) return conjunction(branch, depth + 1);
      return (
        conjunction(arrow[0], depth + 1) +
        newLine +
        (branch as Struct).functor.name.padEnd(INDENT.length) +
        conjunction(arrow[1], depth + 1)
      );
    });
    return `(   ${branches.join(`${newLine};   `)}${newLine})`;
  }

  const term = deref(clause);
  const [directive] = match(term, DIRECTIVE) ?? [];
  const neck = isCyclic(term)
    ? undefined
    : NECKS.find(
        (each) => match(term, each) && notation.operators.infix.get(each.name)?.priority === MAX_PRIORITY,
      );
  const [head, body = TRUE] = neck ? (term as Struct).args : [term];
  if (directive !== undefined) return `${withFullStop(`:- ${write(directive, MAX_PRIORITY - 1)}`)}\n`;
  return `${withFullStop(!neck || (neck === RULE && deref(body) === TRUE) ? write(head, MAX_PRIORITY) : `${write(head, MAX_PRIORITY - 1)} ${neck.name}\n${INDENT}${conjunction(body, 1)}`)}\n`;
}
