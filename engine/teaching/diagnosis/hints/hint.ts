import type { Node } from "../../../inspection/record/record.ts";
import type { Edit, Fix, Range } from "../../../core/syntax/source.ts";
import type { Prose } from "../../../session/prose.ts";
import type { SourceClause, TextName } from "../source-clause.ts";

export interface Hint {
  readonly code: string;
  readonly words: Prose;
  /** What is to be changed. */
  readonly text: TextName;
  readonly range: Range;
  /** Where the mistake shows in the run, if it does. */
  readonly step?: number;
  /** It edits the same text, unless it says otherwise. `query` is what to ask afterwards. */
  readonly fix?: Fix & { readonly text?: TextName; readonly query?: string };
  /** The program's diagnostics say this already. */
  readonly isDiagnostic?: boolean;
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
