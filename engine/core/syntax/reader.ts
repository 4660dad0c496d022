import { cannotContinue, SyntaxFault } from "./faults.ts";
import type { Notation } from "./notation.ts";
import { Operators } from "./operators.ts";
import type { Parsed } from "./parsed.ts";
import { Parser, type NamedVariable } from "./parser.ts";
import type { Diagnostic, Range } from "./source.ts";
import { TokenStream } from "./token-stream.ts";

/** A term and its full stop. */
export interface Sentence extends Range {
  readonly parsed: Parsed;
  readonly variables: readonly NamedVariable[];
  /** From its translation. */
  readonly warnings?: readonly Diagnostic[];
}

function declaresTables(text: string, notation: Notation, at: number): boolean {
  const tokens = new TokenStream(text, notation, at);
  return tokens.take().text === ":-" && tokens.next.text === "table";
}

/** Many programs have an atom `table`, so it is an operator only in the directive that begins with it. */
function withTable(operators: Operators): Operators {
  const own = operators.all().map(({ priority, type, name }) => [priority, type, name] as const);
  return new Operators([[1150, "fx", "table"], [700, "xfx", "as"], ...own]);
}

export class Reader {
  /** About text that has been passed over. Whoever reports them takes them out. */
  readonly warnings: Diagnostic[] = [];

  constructor(
    readonly text: string,
    readonly notation: Notation,
    /** The offset up to which the text is used up. */
    public position = 0,
  ) {}

  /** The next sentence, or null at the end. After a fault, reading goes on behind the next full stop. */
  read(fullStop: "required" | "optional" = "required"): Sentence | SyntaxFault | null {
    const { notation } = this;
    if (notation.readSentence) return notation.readSentence(this, fullStop === "optional");
    const start = this.position;
    const read = this.readIn(notation, fullStop);
    if (!(read instanceof SyntaxFault) || !declaresTables(this.text, notation, start)) return read;
    this.position = start;
    return this.readIn({ ...notation, operators: withTable(notation.operators) }, fullStop);
  }

  private readIn(notation: Notation, fullStop: "required" | "optional"): Sentence | SyntaxFault | null {
    // Nothing is looked at ahead of time, because the sentence before may have changed the notation.
    const tokens = new TokenStream(this.text, notation, this.position);
    if (tokens.next.kind === "end-of-text") return null;
    try {
      const parser = new Parser(tokens, notation);
      const parsed = parser.parse();
      const isEnded = fullStop === "optional" ? tokens.atEnd() : tokens.next.kind === "end";
      if (!isEnded) throw cannotContinue(tokens, notation.operators, null, parsed.from);
      return { parsed, variables: [...parser.variables.values()], from: parsed.from, to: tokens.next.to };
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      while (!tokens.atEnd()) tokens.take();
      return fault;
    } finally {
      this.position = tokens.next.to;
    }
  }
}

/** Reads a text that holds one term, with or without its full stop. */
export function readOnly(text: string, notation: Notation, at = 0): Sentence | SyntaxFault {
  const reader = new Reader(text, notation, at);
  const sentence = reader.read("optional");
  if (sentence === null)
    return new SyntaxFault("term_expected", "There is nothing here to read.", { from: 0, to: text.length });
  if (sentence instanceof SyntaxFault || reader.read("optional") === null) return sentence;
  const message = "The text goes on after its full stop. Put a comma between goals.";
  return new SyntaxFault("end_expected", message, { from: sentence.to - 1, to: text.length });
}

const PROMPT = /^\s*(?:\|\s*\?-|\?-|:-(?!\())/;

/** Reads a query, which may start with a prompt copied from a slide. */
export function readQuery(text: string, notation: Notation): Sentence | SyntaxFault {
  return readOnly(text, notation, (PROMPT.exec(text) ?? notation.prompt?.exec(text))?.[0].length);
}

/** Whether a full stop comes after `at`, so that reading could finish without more text. */
export function hasSentence(text: string, notation: Notation, at: number): boolean {
  const tokens = new TokenStream(text, notation, at);
  while (!tokens.atEnd()) tokens.take();
  return tokens.next.kind === "end";
}
