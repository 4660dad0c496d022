import type { Words } from "./source.ts";

const MOST_KEPT = 20_000;

/** Fitting a tree asks for the same words many times. */
export function cachedWords(words: Words): Words {
  const kept = new Map<string, unknown>();
  const cached = <Value>(key: string, make: () => Value): Value => {
    if (kept.size > MOST_KEPT) kept.clear();
    if (!kept.has(key)) kept.set(key, make());
    return kept.get(key) as Value;
  };
  return {
    content: (entry, limit, room) =>
      cached(`c${entry.id} ${limit} ${room}`, () => words.content(entry, limit, room)),
    edge: (entry, room) => cached(`e${entry.id} ${room}`, () => words.edge(entry, room)),
    note: (entry) => cached(`n${entry.id}`, () => words.note(entry)),
    alternative: (entry) => cached(`a${entry.id}`, () => words.alternative(entry)),
    loss: (entry) => cached(`l${entry.id}`, () => words.loss?.(entry)),
  };
}
