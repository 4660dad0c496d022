// What is done to a tree for paper, before it is laid out.

import { code, type Code } from "../../session/prose.ts";
import {
  childrenOf,
  entriesOf,
  isNode,
  NO_CHOICE,
  type Entry,
  type TreeSource,
} from "../views/tree/source.ts";
import type { TermNode } from "../views/unify/term-tree.ts";
import { escapedUnless } from "./escapes.ts";

/** A copy with other entries, each of which has the words of the one that it was made from. */
function derived(
  source: TreeSource,
  describe: (entry: Entry) => Entry,
  hasChildren: (entry: Entry) => boolean,
): TreeSource {
  const { words } = source;
  const { entries, origins } = entriesOf(source.entries[0], describe, (entry) =>
    hasChildren(entry) ? [...childrenOf(entry, source.entries)] : [],
  );
  const copies = new Map(origins.map((origin, id) => [origin, entries[id]]));
  return {
    entries,
    isConjunctive: source.isConjunctive,
    words: {
      content: ({ id }, limit, room) => words.content(origins[id], limit, room),
      edge: ({ id }, room) => words.edge(origins[id], room),
      note: ({ id }) =>
        hasChildren(origins[id]) ? words.note(origins[id]) : { long: code("⋮"), short: code("⋮") },
      alternative: ({ id }) => words.alternative(origins[id]),
    },
    keyOf: ({ id }) => source.keyOf(origins[id]),
    placeOf: ({ id }) => source.placeOf(origins[id]),
    currentAt: (cursor) => copies.get(source.currentAt(cursor) as Entry) ?? null,
    momentAt(cursor) {
      const moment = source.momentAt(cursor);
      return { ...moment, hasChoicePoint: ({ id }) => moment.hasChoicePoint(origins[id]) };
    },
  };
}

/** The root is at depth 0. A node at the limit that has more below it ends in ⋮. */
export function limited(source: TreeSource, depth: number): TreeSource {
  const isCutOff = (entry: Entry) => entry.depth === depth && entry.end > entry.id + 1;
  return derived(
    source,
    (entry) => (isCutOff(entry) ? { ...entry, outcome: { step: entry.step, tone: "reason" } } : entry),
    (entry) => !isCutOff(entry),
  );
}

const BLANK = { width: 22, lines: 2, gap: code("........") };

/** Only the root keeps its text. All other nodes get one size and no outcome, so that none tells what belongs in it. */
export function blanked(source: TreeSource): TreeSource {
  const hidden = (entry: Entry): Entry =>
    isNode(entry)
      ? { ...entry, kind: "goal", outcome: entry.outcome?.tone === "reason" ? entry.outcome : null }
      : entry;
  const copy = derived(source, hidden, () => true);
  const { words } = copy;
  const space = code("\u00a0".repeat(BLANK.width));
  return {
    ...copy,
    words: {
      content: (entry, limit, room) =>
        entry.parent && isNode(entry)
          ? { pieces: Array.from({ length: Math.min(limit, BLANK.lines) }, () => space), more: 0 }
          : words.content(entry, limit, room),
      edge(entry, room) {
        const { name, bindings } = words.edge(entry, room);
        return { name: "", bindings: name || bindings.length > 0 ? [BLANK.gap] : [] };
      },
      note: () => ({ long: BLANK.gap, short: BLANK.gap }),
      alternative: () => " ",
    },
  };
}

/** Escapes take room, so they are written before the layout. */
export function spelledOut(source: TreeSource, canHold: (character: string) => boolean): TreeSource {
  const { words } = source;
  const text = (given: string) => escapedUnless(canHold, given);
  const inCode = (spans: Code) => spans.map((span) => ({ ...span, text: text(span.text) }));
  return {
    ...source,
    words: {
      content(entry, limit, room) {
        const { pieces, more } = words.content(entry, limit, room);
        return { pieces: pieces.map(inCode), more };
      },
      edge(entry, room) {
        const { name, bindings } = words.edge(entry, room);
        return { name: text(name), bindings: bindings.map(inCode) };
      },
      note(entry) {
        const { long, short } = words.note(entry);
        return { long: inCode(long), short: inCode(short) };
      },
      alternative: (entry) => text(words.alternative(entry)),
      loss: (entry) => words.loss?.(entry),
    },
  };
}

export function termSources(nodes: readonly TermNode[]): TreeSource[] {
  const below = (parent: TermNode["parent"]) => nodes.filter((node) => node.parent === parent);
  return below(null).map((root) => {
    const { entries, origins } = entriesOf(
      root,
      () => ({ kind: "goal", step: 0 }),
      ({ id }) => below(id),
    );
    return {
      entries,
      isConjunctive: true,
      words: {
        content({ id }) {
          const { label, isVariable, isTail } = origins[id];
          return { pieces: [[{ text: isTail ? `|${label}` : label, isVariable }]], more: 0 };
        },
        edge: () => ({ name: "", bindings: [] }),
        note: () => ({ long: [], short: [] }),
        alternative: () => "",
      },
      keyOf: ({ id }) => `${origins[id].id}`,
      placeOf: () => ({}),
      currentAt: () => null,
      momentAt: () => NO_CHOICE,
    };
  });
}
