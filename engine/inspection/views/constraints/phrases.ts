// Removals in words.

import type { Decision, Values } from "../../../core/machine/events.ts";
import type { Var } from "../../../core/terms/term.ts";
import { code, counted, joinCode, prose, type Code, type Prose } from "../../../session/prose.ts";
import type { Node } from "../../record/record.ts";
import type { Propagation, Removal } from "./propagation.ts";
import { boundText, domainText, isEverything, valuesText } from "./values.ts";

interface Change {
  readonly name: Code;
  readonly before: Values;
  readonly after: Values;
}

const MOST_NAMED = 3;

export function series(items: readonly Prose[]): Prose {
  return items.flatMap((item, i) => [...(i === 0 ? [] : [i === items.length - 1 ? " and " : ", "]), ...item]);
}

function nameList(changes: readonly Change[]): Prose {
  const names = changes.map(({ name }): Prose => [name]);
  return series(
    names.length > MOST_NAMED + 1
      ? [...names.slice(0, MOST_NAMED), [`${names.length - MOST_NAMED} more`]]
      : names,
  );
}

/** For each variable that has lost a value, its domain before the first removal and after the last. */
export function changesIn(removals: readonly Removal[], node: Node, propagation: Propagation): Change[] {
  const net = new Map<Var, Omit<Change, "name">>();
  for (const { variable, before, after } of removals)
    net.set(variable, { before: net.get(variable)?.before ?? before, after });
  return [...net]
    .filter(([, { before, after }]) => before !== after)
    .sort(([a], [b]) => a.id - b.id)
    .map(([variable, change]) => ({ ...change, name: propagation.name(variable, node) }));
}

function grouped(changes: readonly Change[], textOf: (change: Change) => string): [Code, Prose][] {
  const groups = new Map<string, Change[]>();
  for (const change of changes) {
    const text = textOf(change);
    if (!groups.get(text)?.push(change)) groups.set(text, [change]);
  }
  return Array.from(groups, ([text, own]) => [code(text), nameList(own)]);
}

function narrowing(changes: readonly Change[]): Prose {
  if (changes.every(({ after }) => after.size === 1))
    return prose`leaves ${nameList(changes)} a single value`;
  const groups = grouped(changes, ({ after }) => domainText(after));
  if (groups.length > MOST_NAMED) return prose`narrows ${nameList(changes)}`;
  return groups.length === 1 && changes.every(({ before }) => isEverything(before))
    ? prose`gives ${groups[0][1]} the domain ${groups[0][0]}`
    : prose`narrows ${series(groups.map(([values, names]) => prose`${names} to ${values}`))}`;
}

function removing(changes: readonly Change[]): Prose {
  const groups = grouped(changes, ({ before, after }) => valuesText(before.minus(after)));
  if (groups.length <= (changes.length > groups.length ? 2 : MOST_NAMED))
    return prose`removes ${series(groups.map(([values, names]) => prose`${values} from ${names}`))}`;
  const count = changes.reduce((sum, { before, after }) => sum + Number(before.minus(after).size), 0);
  return prose`removes ${Number.isSafeInteger(count) ? counted(count, "value") : "values"} from ${nameList(changes)}`;
}

/** "removes 1..3 from X and 3..5 from Y". Of an infinite domain, what is left says more than what has gone. */
export function effectPhrase(changes: readonly Change[]): Prose {
  const infinite = changes.filter(({ before, after }) => before.minus(after).size === Infinity);
  const finite = changes.filter(({ before, after }) => before.minus(after).size !== Infinity);
  return series([
    ...(infinite.length > 0 ? [narrowing(infinite)] : []),
    ...(finite.length > 0 ? [removing(finite)] : []),
  ]);
}

/** ", so X = 3", for those that have one value left. */
export function soFixed(changes: readonly Change[]): Prose {
  const fixed = changes.filter(({ after }) => after.size === 1);
  const shown = fixed.slice(0, MOST_NAMED).map(({ name, after }) => statement(name, after));
  const more = fixed.length - shown.length;
  const others = more > 0 ? ` and ${counted(more, "more is", "more are")} known` : "";
  return fixed.length > 0 ? prose`, so ${joinCode(shown)}${others}` : [];
}

/** `X = 3` or `X in 1..5` */
export function statement(name: Code, values: Values): Code {
  return [...name, ...code(values.size === 1 ? ` = ${boundText(values.min)}` : ` in ${domainText(values)}`)];
}

export function decisionText(
  { subject, relation, value }: Decision,
  node: Node,
  propagation: Propagation,
): Code {
  return [...propagation.withNames(subject, node), ...code(` ${relation} ${boundText(value)}`)];
}
