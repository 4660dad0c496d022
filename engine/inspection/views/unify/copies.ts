// Reads a term as the page shows it. A copy such as `X.2` is no token, so it is read under another name.

import { SyntaxFault } from "../../../core/syntax/faults.ts";
import type { Notation } from "../../../core/syntax/notation.ts";
import { readOnly, type Sentence } from "../../../core/syntax/reader.ts";

const DOTTED = /(\b[A-Z_]\w*)('*)\.(\d+)/g;
const UNDOTTED = /__(\d+)('*)$/;

export function readWithCopies(text: string, notation: Notation): Sentence | SyntaxFault {
  if (!notation.copyMark) return readOnly(text, notation);
  const sentence = readOnly(text.replace(DOTTED, "$1__$3$2"), notation);
  if (sentence instanceof SyntaxFault) return sentence;
  const variables = sentence.variables.map((each) => ({
    ...each,
    name: each.name.replace(UNDOTTED, "$2.$1"),
  }));
  return { ...sentence, variables };
}
