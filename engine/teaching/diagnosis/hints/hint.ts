import type { Node } from "../../../inspection/record/record.ts";
import type { Range } from "../../../core/syntax/source.ts";
import type { Prose } from "../../../session/prose.ts";
import type { Edit, SourceClause, TextName } from "../source-clause.ts";

export interface Hint {
  readonly code: string;
  readonly words: Prose;
  /** What is to be changed. */
  readonly text: TextName;
  readonly range: Range;
  /** Where the mistake shows in the run, if it does. */
  readonly step?: number;
  /** In the same text. */
  readonly fix?: { readonly label: string; readonly edits: readonly Edit[] };
}

export function hint(
  code: string,
  { text, from, to }: SourceClause,
  words: Prose,
  node?: Node,
  fix?: Hint["fix"],
): Hint {
  return {
    code,
    words,
    text,
    range: { from, to },
    step: node && (node.outcomes.at(0) ?? { number: node.step }).number,
    fix,
  };
}

export function replacing({ from, to }: Range, insert: string): Edit {
  return { from, to, insert };
}
