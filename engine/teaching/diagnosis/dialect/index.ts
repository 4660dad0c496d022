// Whether a program was written for the other of Prolog and SWI. It is run in both, and the ends are compared.

import type { Diagnostic } from "../../../core/syntax/source.ts";
import { tokenAt } from "../../../core/syntax/tokenizer.ts";
import { PROLOGS } from "../../../dialects/registry.ts";
import {
  IN_DIALECT,
  isError,
  siblingOf,
  type DialectOffer,
  type Sibling,
} from "../../../session/dialect-offer.ts";
import { declaredWorld, suggestionFor } from "../../../session/outline.ts";
import type { Pausable } from "../../../session/pausable.ts";
import { prose } from "../../../session/prose.ts";
import type { Setup } from "../../../session/session.ts";
import { contrastOf } from "./contrast.ts";
import { digestOf, endingOf, type Ending } from "./ending.ts";
import { TRAITS, type Trait } from "./traits.ts";

/** What tells the time, or describes the system, differs for reasons that are no fault of the program. */
const VARYING =
  /\b(statistics|get_time|cputime|realtime|time\(|now\(|datime|current_op|current_prolog_flag|listing|help|apropos)/;
const SEARCHED_CHARACTERS = 50_000;

type Sample = Pick<DialectOffer, "text" | "at"> & { readonly source: string };

function sampleOf(trait: Trait, setup: Setup): Sample | undefined {
  let rare: Sample | undefined;
  for (const text of ["query", "program"] as const) {
    let before: string[] = [];
    for (let at = 0; at < SEARCHED_CHARACTERS;) {
      const token = tokenAt(setup[text], at, { isLenient: true });
      if (token.kind === "end-of-text") break;
      if (trait.shows?.(token, before)) {
        const sample = { text, at: token.from, source: setup[text].slice(token.from, token.to) };
        if (sample.source !== trait.rarely) return sample;
        rare ??= sample;
      }
      if (token.kind === "end") before = [];
      else before.push(token.text);
      at = token.to;
    }
  }
  return rare;
}

/** The trait that alone gives the other ending. Failing that, the first two that the other ending cannot do without. */
function* causesOf(setup: Setup, sibling: Sibling, there: Ending, answers: number): Pausable<Trait[]> {
  const [own, other, wanted] = [setup.dialect, PROLOGS[sibling], digestOf(there)];
  for (const trait of TRAITS) {
    const mixed = yield* endingOf({ ...setup, dialect: trait.borrow(own, other) }, answers);
    if (digestOf(mixed) === wanted) return [trait];
  }
  const needed: Trait[] = [];
  for (const trait of TRAITS) {
    const mixed = yield* endingOf({ ...setup, dialect: trait.borrow(other, own) }, answers);
    if (digestOf(mixed) !== wanted && needed.push(trait) === 2) break;
  }
  return needed;
}

/** @param answers how many the run was asked for */
export function* dialectOffer(setup: Setup, answers = Infinity): Pausable<DialectOffer | null> {
  const sibling = siblingOf(setup.dialect);
  if (!sibling) return null;
  const here = yield* endingOf(setup, answers);
  if (here.faults.some(isError)) {
    const diagnostics: Diagnostic[] = [];
    yield* declaredWorld(setup, diagnostics);
    const suggestion = yield* suggestionFor(setup, diagnostics);
    if (suggestion) return suggestion.dialect === sibling ? suggestion : null;
  }
  const there = yield* endingOf({ ...setup, dialect: PROLOGS[sibling] }, answers);
  const contrast = contrastOf(setup.program, sibling, here, there);
  if (!contrast || (contrast.symptom === "difference" && VARYING.test(`${setup.program} ${setup.query}`)))
    return null;

  const causes = yield* causesOf(setup, sibling, there, answers);
  const samples = causes.map((trait) => sampleOf(trait, setup));
  const why = causes.flatMap((trait, i) => prose` ${trait.words(sibling, samples[i]?.source ?? "")}`);
  const { text, at } = samples.at(0) ?? { text: "query", at: 0 };
  const words = [...prose`${IN_DIALECT[sibling]} ${contrast.words}`, ...why];
  return { dialect: sibling, words, text, at, symptom: contrast.symptom };
}
