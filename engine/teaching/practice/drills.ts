// Unification drills. Two different generalisations of one random term unify; a changed part may spoil that.

import { logpro } from "../../dialects/logpro/index.ts";
import { prolog } from "../../dialects/prolog.ts";
import type { DialectName } from "../../dialects/registry.ts";
import { randomWords } from "../../core/terms/random.ts";
import { variablesOf } from "../../core/terms/walk.ts";
import { codeText, joinCode, prose } from "../../session/prose.ts";
import type { UnifyView } from "../../inspection/views/unify/pairs.ts";
import { unificationOf } from "../../inspection/views/unify/sources.ts";
import type { Question } from "./question.ts";
import { AnswerReader } from "./answer-reader.ts";
import { judgeEquation } from "./substitution.ts";

export type Level = 1 | 2 | 3;

const CONSTANTS = ["a", "b", "c", "1", "2"];
const VARIABLES = ["X", "Y", "Z", "U", "V", "W"];
/** For each level: how deep the arguments go, and how often a variable is used again whatever it stands for. */
const LEVELS = { 1: { depth: 0, reuse: 0 }, 2: { depth: 1, reuse: 0.1 }, 3: { depth: 2, reuse: 0.3 } };

function sidesFor(level: Level, random: () => number, isLogpro: boolean): string[] {
  const { depth, reuse } = LEVELS[level];
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
  const standIns = new Map<string, string>();
  const variableFor = (text: string) => {
    const used = [...standIns.values()];
    if (used.length === VARIABLES.length || (used.length > 0 && random() < reuse)) return pick(used);
    if (!standIns.has(text)) standIns.set(text, VARIABLES[used.length]);
    return standIns.get(text) as string;
  };
  const forms: [number, (args: string[]) => string][] = [
    [1, ([a]) => `f(${a})`],
    [2, ([a, b]) => `g(${a},${b})`],
    [2, ([a, b]) => (isLogpro ? `(${a}:${b}:nil)` : `[${a},${b}]`)],
    ...(level === 3
      ? [[2, ([a, b]: string[]) => (isLogpro ? `(${a}:${b})` : `[${a}|${b}]`)] as (typeof forms)[number]]
      : []),
  ];
  /** The term itself, and its two sides. */
  const grow = (left: number): string[] => {
    const [arity, write] = pick(forms);
    const args = left > 0 && random() < 0.7 ? Array.from({ length: arity }, () => grow(left - 1)) : null;
    const constant = pick(CONSTANTS);
    const texts = [0, 1, 2].map((i) => (args ? write(args.map((each) => each[i])) : constant));
    const [side, luck] = [pick([1, 2]), random()];
    if (luck < (args ? 0.35 : 0.6)) texts[side] = variableFor(texts[0]);
    else if (luck > 0.9) texts[side] = pick(CONSTANTS);
    if (level > 1 && luck < 0.12) texts[3 - side] = variableFor(`other ${texts[0]}`);
    return texts;
  };
  const args = Array.from({ length: 3 }, () => grow(depth));
  return [1, 2].map((side) => `p(${args.map((each) => each[side]).join(",")})`);
}

/** The same for the same seed, level and number. Only Logpro writes its lists in a way of its own. */
export function drill(seed: number, level: Level, number: number, dialect?: DialectName): Question {
  const nextWord = randomWords({ state: (Math.imul(seed, 7919) + 1000 * level + number) >>> 0 });
  const isLogpro = dialect === "logpro";
  const notation = (isLogpro ? logpro : prolog).notation();
  const reader = new AnswerReader(notation);
  let [sides, names]: string[][] = [[], []];
  while (names.length < Math.min(level + 1, 3)) {
    sides = sidesFor(level, () => nextWord() / 2 ** 32, isLogpro);
    names = variablesOf(sides.map((side) => reader.read(side))).map((variable) =>
      codeText(reader.show(variable)),
    );
  }
  const view = unificationOf(sides, notation, { isCanonical: false, occursCheck: true }) as UnifyView;
  const unifier = view.outcome === "unifier" ? joinCode(view.unifier) : null;
  const steps = view.pairings.filter(({ kind }) => kind !== "agree").flatMap(({ words }) => [...words, " "]);
  return {
    kind: "unify",
    prompt: ["Do these unify, with the occurs check? If so, give a most general unifier."],
    givens: view.terms.slice(0, 2),
    input: { type: "line", example: `${names[0]} = …, ${names[1]} = …`, refusal: "No unifier" },
    hint: prose`Pair the arguments from the left. ${view.pairings.find(({ kind }) => kind !== "agree")?.words ?? []}`,
    solution: prose`${steps}${unifier ? prose`So ${unifier}.` : "So there is no unifier."}`,
    ...judgeEquation({ sides, names, unifier: unifier && codeText(unifier), isFirstOrder: true }, notation),
  };
}
