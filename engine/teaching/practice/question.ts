import type { Code, Prose } from "../../session/prose.ts";

export type QuestionKind =
  "step" | "candidates" | "unify" | "goal" | "stack" | "return" | "port" | "answers" | "domains";

export interface QuestionOption {
  readonly key: string;
  readonly label: Prose;
  /** Options that belong together stand under this heading. */
  readonly group?: Prose;
  readonly isTicked?: boolean;
}

export type QuestionInput =
  /** The keys of a `node` are those of the tree, so a click there picks one too. */
  | { readonly type: "one" | "some" | "node"; readonly options: readonly QuestionOption[] }
  | {
      readonly type: "line" | "lines";
      readonly example: string;
      /** The label of a button for saying that there is nothing to type. */
      readonly refusal?: string;
      /** A text that is quicker to change than to type anew. */
      readonly draft?: string;
      readonly draftLabel?: string;
    };

/** The keys that were picked, the text that was typed, or null for the refusal. */
export type Reply = readonly string[] | string | null;

export interface Verdict {
  /** A reply that cannot be read is no mistake about Prolog, and is not counted as one. */
  readonly outcome: "right" | "wrong" | "unreadable";
  readonly reason: Prose;
}

export interface QuestionView {
  readonly kind: QuestionKind;
  readonly prompt: Prose;
  /** Lines to look at. */
  readonly givens: readonly Code[];
  readonly input: QuestionInput;
  readonly hint: Prose;
  readonly solution: Prose;
}

export interface Question extends QuestionView {
  readonly rightReply: Reply;
  judge(reply: Reply): Verdict;
}

export const RIGHT: Verdict = { outcome: "right", reason: [] };

export function wrong(reason: Prose | string): Verdict {
  return { outcome: "wrong", reason: typeof reason === "string" ? [reason] : reason };
}

export function picked(reply: Reply): readonly string[] {
  return typeof reply === "string" ? [] : (reply ?? []);
}

/** `explain` is told of the first option that is ticked and should not be, or the other way round. */
export function judgeTicks<Each extends QuestionOption>(
  options: readonly Each[],
  due: readonly string[],
  explain: (option: Each, isDue: boolean) => Prose,
): Pick<Question, "judge" | "rightReply"> {
  return {
    rightReply: due,
    judge(reply) {
      const amiss = options.find(({ key }) => picked(reply).includes(key) !== due.includes(key));
      return amiss ? wrong(explain(amiss, due.includes(amiss.key))) : RIGHT;
    },
  };
}

export function viewOf({ kind, prompt, givens, input, hint, solution }: Question): QuestionView {
  return { kind, prompt, givens, input, hint, solution };
}
