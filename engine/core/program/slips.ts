// Slips in punctuation. Each would set off several diagnostics, none of which names it.

import type { SyntaxFault } from "../syntax/faults.ts";
import { RETYPE, retypingFor } from "../syntax/invalid-characters.ts";
import type { Notation } from "../syntax/notation.ts";
import type { Sentence } from "../syntax/reader.ts";
import { MISSING_LIBRARY, solverDirective } from "../syntax/solver-directive.ts";
import { columnAt, type Diagnostic, type Range } from "../syntax/source.ts";
import { TokenStream } from "../syntax/token-stream.ts";
import type { Token } from "../syntax/tokenizer.ts";
import { countWhile } from "../terms/search.ts";
import { Struct } from "../terms/term.ts";

/** Other diagnostics in `explains` only follow from it. */
export type Slip = Diagnostic & { readonly explains?: Range };

const NECKS = new Set([":-", "-->"]);

interface Outer {
  readonly token: Token;
  /** It starts a line, no further in than the clause does. */
  readonly isAtMargin: boolean;
}

/** The tokens of a clause that stand outside all brackets, or at the margin. */
function outerTokens(text: string, notation: Notation, from: number): Outer[] {
  const tokens = new TokenStream(text, notation, from);
  const margin = columnAt(text, tokens.next.from);
  const outer: Outer[] = [];
  for (let depth = 0; !tokens.atEnd();) {
    const { previous, next: token } = tokens;
    const isAtMargin =
      outer.length === 0 ||
      (/[\r\n]/.test(text.slice(previous.to, token.from)) && columnAt(text, token.from) <= margin);
    if (depth === 0 || isAtMargin) outer.push({ token, isAtMargin });
    if (token.kind === "punctuation")
      depth += Number("([{".includes(token.text)) - Number(")]}".includes(token.text));
    tokens.take();
  }
  return outer;
}

/** The names of what look like heads, in a clause that could not be loaded. */
export function headNamesIn(text: string, notation: Notation, from: number): string[] {
  const outer = outerTokens(text, notation, from);
  const neck = outer.findIndex(({ token }) => NECKS.has(token.text));
  return outer
    .filter(({ token, isAtMargin }, i) => token.kind.endsWith("name") && (isAtMargin || neck < 0 || i < neck))
    .map(({ token }) => token.text);
}

/** Those of a declaration too, or of a rule in another notation. */
export function outerNamesIn(text: string, notation: Notation, from: number): string[] {
  return outerTokens(text, notation, from).flatMap(({ token }) =>
    token.kind.endsWith("name") ? token.text : [],
  );
}

/** Commas that end a line after a fact, or just before another rule. */
export function commaForFullStop(text: string, notation: Notation, from: number): Slip | null {
  const outer = outerTokens(text, notation, from);
  const isNeck = ({ token }: Outer) => token.kind === "name" && NECKS.has(token.text);
  const isComma = ({ token }: Outer) => token.kind === "punctuation" && token.text === ",";
  const firstNeck = outer.findIndex(isNeck);
  const startsRule = (i: number) =>
    outer.slice(i, i + 3).some(isNeck) && !outer.slice(i, i + 2).some(isComma);
  const commas = outer
    .filter(
      (each, i) =>
        isComma(each) && outer[i + 1]?.isAtMargin && (firstNeck < 0 || i < firstNeck || startsRule(i + 1)),
    )
    .map(({ token: { from, to } }) => ({ from, to, insert: "." }));
  if (commas.length === 0) return null;
  return {
    severity: "error",
    code: "comma-for-full-stop",
    slip: "comma-for-full-stop",
    message: "This comma joins two clauses. Each fact and each rule ends with a full stop.",
    from: commas[0].from,
    to: commas[0].to,
    fix: { label: commas.length > 1 ? "Write full stops" : "Write a full stop", edits: commas },
  };
}

export function diagnosticOf(
  fault: SyntaxFault,
  text: string,
  notation: Notation,
  clause: Range,
): Diagnostic {
  const { code, message, from, to } = fault;
  if (code === "missing_library") {
    const fix = solverDirective(text);
    return { severity: "error", code: MISSING_LIBRARY, slip: MISSING_LIBRARY, message, from, to, fix };
  }
  const retyping = retypingFor(fault, text, clause);
  const slip = retyping
    ? "typographic-character"
    : code === "full_stop_expected"
      ? "missing-full-stop"
      : undefined;
  return (
    (code === "operator_clash" ? commaForFullStop(text, notation, clause.from) : null) ?? {
      severity: "error",
      code: code.replaceAll("_", "-"),
      message,
      from,
      to,
      fix: retyping ?? fault.fix,
      slip,
    }
  );
}

const isRule = ({ parsed: { term } }: Sentence) =>
  term instanceof Struct && term.functor.arity === 2 && NECKS.has(term.functor.name);

/** Finds rules whose body goes on after their full stop. */
export class StrayGoals {
  /** The last rule, and what has been taken for more of its body. */
  private parts: Sentence[] = [];
  private isAnyRefused = false;

  constructor(private readonly text: string) {}

  /** Takes each sentence in turn, with what became of it. Returns a slip when the rule before it is complete. */
  add(sentence: Sentence, fate: "added" | "apart" | "refused"): Slip | null {
    if (!isRule(sentence) && this.parts.length > 0 && this.continues(sentence, fate)) {
      this.parts.push(sentence);
      this.isAnyRefused ||= fate === "refused";
      return null;
    }
    const slip = this.end();
    if (isRule(sentence)) this.parts = [sentence];
    return slip;
  }

  end(): Slip | null {
    const { parts, isAnyRefused } = this;
    [this.parts, this.isAnyRefused] = [[], false];
    if (parts.length < 2) return null;
    const edits = parts.slice(0, -1).map(({ to }) => ({ from: to - 1, to, insert: "," }));
    const { from, to } = parts[1].parsed;
    const goal = this.text.slice(from, to).replace(/\s+/g, " ");
    return {
      severity: isAnyRefused ? "error" : "warning",
      code: "full-stop-for-comma",
      slip: "full-stop-for-comma",
      message: `This full stop ends the rule, so ${goal.length > 40 ? "what follows" : goal} is read as a clause of its own. Put a comma between the goals of a rule.`,
      from: edits[0].from,
      to: edits[0].to,
      fix: { label: edits.length > 1 ? "Write commas" : "Write a comma", edits },
      explains: { from: parts[0].from, to: parts[parts.length - 1].to },
    };
  }

  private continues(sentence: Sentence, fate: "added" | "apart" | "refused"): boolean {
    const { text, parts } = this;
    const gap = text.slice(parts[parts.length - 1].to, sentence.from);
    const isIndented = /[\r\n]/.test(gap) && columnAt(text, sentence.from) > columnAt(text, parts[0].from);
    const counts = new Map<string, number>();
    for (const { name, occurrences } of parts.flatMap(({ variables }) => variables))
      counts.set(name, (counts.get(name) ?? 0) + occurrences.length);
    const shared = sentence.variables.filter(({ name }) => !name.startsWith("_") && counts.has(name));
    const lone = shared.filter(({ occurrences }) => occurrences.length === 1);
    const isLoneInBoth = lone.some(({ name }) => counts.get(name) === 1);
    if (/\n\s*\n/.test(gap) && !isIndented) return false;
    // Without the indentation, it takes two signs.
    return isIndented
      ? fate !== "added" || lone.length > 0
      : (fate === "refused" && lone.length > 0) || (fate === "apart" && isLoneInBoth);
  }
}

/** Leaves out what only follows from a slip, and makes one diagnostic of all typographic characters. */
export function causesAmong(diagnostics: readonly Slip[]): Diagnostic[] {
  const explained = diagnostics.flatMap(({ explains }) => explains ?? []);
  const isExplained = (at: number) =>
    at < (explained[countWhile(explained, ({ from }) => from <= at) - 1]?.to ?? 0);
  const [first, ...others] = diagnostics.filter(({ fix }) => fix?.label === RETYPE);
  const edits = [first, ...others].flatMap((each?: Diagnostic) => each?.fix?.edits ?? []);
  const unloaded = diagnostics.find(({ slip }) => slip === MISSING_LIBRARY);
  return diagnostics.flatMap((each): Diagnostic[] => {
    if (each.slip === MISSING_LIBRARY && each !== unloaded) return [];
    if (each.fix?.label !== RETYPE) return each.explains || !isExplained(each.from) ? [each] : [];
    const more =
      others.length > 0
        ? ` (There are more in ${others.length === 1 ? "another clause" : `${others.length} other clauses`}.)`
        : "";
    return each === first ? [{ ...each, message: each.message + more, fix: { label: RETYPE, edits } }] : [];
  });
}
