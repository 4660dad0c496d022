// In a tree that is too large to draw whole, these rank its entries. The drawing keeps as many of the first as fit.

import { childrenOf, contains, isNode, type Entry } from "../views/tree/source.ts";
import type { Span, Tally } from "./tally.ts";

/** A fork with more children is opened in parts. */
const MOST_CHILDREN = 12;
const ANSWER_WEIGHT = 24;
/** The levels of the lit path that one level of a side branch is worth. */
const SIDE_COST = 3;
const CHOICE_COST = 2;
const CHOICE_REACH = 200;

/** The top of a wide tree: its largest subtrees are opened first, and sooner if they hold an answer. */
export function largestFirst(tally: Tally, window: Span, limit: number): Entry[] {
  const { entries } = tally;
  const weightOf = ({ id, end }: Entry) => {
    const part = { id: Math.max(id, window.id), end: Math.min(end, window.end) };
    return part.end > part.id ? tally.nodesIn(part) * (tally.answersIn(part) > 0 ? ANSWER_WEIGHT : 1) : 0;
  };
  const ranked: Entry[] = [entries[0]];
  const closed = [{ entry: entries[0], weight: 1 }];
  while (closed.length > 0 && ranked.length < limit) {
    const heaviest = closed.reduce((best, each, i) => (each.weight > closed[best].weight ? i : best), 0);
    const [{ entry }] = closed.splice(heaviest, 1);
    let fork = entry;
    let children = nodesBelow(fork, entries);
    while (children.length === 1) children = nodesBelow((fork = children[0]), entries);
    if (children.length === 0) ranked.push(fork);
    for (const child of sample(
      children.filter((each) => weightOf(each) > 0),
      tally,
    )) {
      ranked.push(child);
      closed.push({ entry: child, weight: weightOf(child) });
    }
  }
  return ranked;
}

function nodesBelow(parent: Entry, entries: readonly Entry[]): Entry[] {
  return [...childrenOf(parent, entries)].filter(isNode);
}

/** Some spread evenly, and some of those that lead to answers. The ones between become wedges. */
function sample(children: readonly Entry[], tally: Tally): readonly Entry[] {
  const spread = (all: readonly Entry[]) => {
    const stride = Math.ceil(all.length / MOST_CHILDREN);
    return all.filter((_, i) => i % stride === 0 || i === all.length - 1);
  };
  return [...new Set([...spread(children), ...spread(children.filter((each) => tally.answersIn(each) > 0))])];
}

function choiceAbove({ parent }: Entry): Entry | null {
  for (let i = 0; parent && i < CHOICE_REACH; i++, parent = parent.parent)
    if (parent.choicePoint > 0) return parent;
  return null;
}

/**
 * The seeds, and then the nodes around them, ancestors soonest.
 * @param prefersChoices the choice points on the way to a node count as near it
 */
export function nearestFirst(
  tally: Tally,
  seeds: readonly Entry[],
  limit: number,
  prefersChoices = false,
): Entry[] {
  const ranked = new Set<Entry>();
  const byDistance: Entry[][] = [[...seeds]];
  const offer = (entry: Entry, distance: number) => (byDistance[distance] ??= []).push(entry);
  for (let distance = 0; distance < byDistance.length && ranked.size < limit; distance++) {
    for (const entry of byDistance[distance] ?? []) {
      if (ranked.has(entry)) continue;
      ranked.add(entry);
      if (entry.parent) offer(entry.parent, distance + 1);
      const choice = prefersChoices && choiceAbove(entry);
      if (choice) offer(choice, distance + CHOICE_COST);
      const children = nodesBelow(entry, tally.entries).filter(({ id }) => id < tally.future);
      for (const child of children.slice(-MOST_CHILDREN))
        offer(
          child,
          distance + (seeds.some((seed) => contains(child, seed)) || children.length === 1 ? 1 : SIDE_COST),
        );
    }
  }
  return [...ranked];
}

/** The entries of a window, and the few ancestors that say where it is. */
export function within({ entries }: Tally, { id, end }: Span): Entry[] {
  const kept = entries.slice(id, end);
  const parent = kept.at(0)?.parent;
  return parent ? [parent, ...kept] : kept;
}
