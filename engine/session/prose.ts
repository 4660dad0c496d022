// Views are data, not pixels. This is how they pass on text.

import { writeTerm, type WriteOptions } from "../core/syntax/writer.ts";
import type { Term, Var } from "../core/terms/term.ts";

export interface Span {
  readonly text: string;
  readonly isVariable?: boolean;
  /** The end of the text that renaming has added, such as `_12` in `F1_12`. The page sets it as a subscript. */
  readonly suffix?: string;
  /** A goal waits on this variable, or it has an attribute. */
  readonly isConstrained?: boolean;
  /** The subgoal that is to be proved first, or the `answer(...)` at the end. */
  readonly part?: "first" | "answer";
}

/** Program text. */
export type Code = readonly Span[];
/** Words with program text among them. */
export type Prose = readonly (string | Code)[];

export function code(text: string): Code {
  return [{ text }];
}

export function codeOf(term: Term, options: WriteOptions, part?: Span["part"]): Code {
  const spans: Span[] = [];
  let isFocused = false;
  const onToken = (text: string, isVariable: boolean, variable?: Var) => {
    const suffix = isVariable ? options.suffixOf?.(text.trimStart()) : undefined;
    const span = {
      text,
      isVariable,
      part: isFocused ? ("first" as const) : part,
      ...(suffix && { suffix }),
      ...(variable && options.isConstrained?.(variable) && { isConstrained: true }),
    };
    const last = spans.at(-1);
    if (last?.isVariable === isVariable && last.part === span.part)
      spans[spans.length - 1] = { ...span, text: last.text + text };
    else spans.push(span);
  };
  writeTerm(term, { ...options, onToken, onFocus: (isInside) => (isFocused = isInside) });
  return spans;
}

export function joinCode(pieces: readonly Code[], separator = ", "): Code {
  return pieces.flatMap((piece, i) => (i === 0 ? piece : [{ text: separator }, ...piece]));
}

export function codeText(spans: Code): string {
  return spans.map(({ text }) => text).join("");
}

export function plainText(words: Prose): string {
  return words.map((part) => (typeof part === "string" ? part : codeText(part))).join("");
}

type Insert = string | number | Code | Prose;

function isCode(insert: Code | Prose): insert is Code {
  return insert.length > 0 && typeof insert[0] === "object" && "text" in insert[0];
}

/** A template tag: prose`${goal} has ${count} clauses.` */
export function prose(words: TemplateStringsArray, ...inserts: Insert[]): Prose {
  const expand = (insert: Insert = ""): Prose =>
    typeof insert !== "object" ? [String(insert)] : isCode(insert) ? [insert] : insert;
  return words.flatMap((text, i) => [text, ...expand(inserts[i])]).filter((part) => part.length > 0);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count < 1000 ? count : count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}

export function listed(items: readonly string[]): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}`;
}
