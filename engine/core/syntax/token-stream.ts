import type { Notation } from "./notation.ts";
import { tokenAt, type Token } from "./tokenizer.ts";

/** The tokens of a text without its comments, with one token of lookahead. */
export class TokenStream {
  next: Token;
  /** The token that was taken last. */
  previous: Token;
  private converted: { conversions: Notation["conversions"]; text: string } | null = null;

  constructor(
    readonly source: string,
    private readonly notation: Notation,
    at = 0,
  ) {
    this.previous = { kind: "end", text: "", from: at, to: at };
    this.next = this.significantAt(at);
  }

  take(): Token {
    this.previous = this.next;
    this.next = this.following();
    return this.previous;
  }

  /** The token after `next`. */
  following(): Token {
    return this.significantAt(this.next.to);
  }

  nextIs(punctuation: string): boolean {
    return this.next.kind === "punctuation" && this.next.text === punctuation;
  }

  takeIf(punctuation: string): boolean {
    if (!this.nextIs(punctuation)) return false;
    this.take();
    return true;
  }

  /** Whether a `(` follows with no layout before it, which makes the last token the name of a compound. */
  opensArguments(): boolean {
    return this.nextIs("(") && this.next.from === this.previous.to;
  }

  atEnd(): boolean {
    return this.next.kind === "end" || this.next.kind === "end-of-text";
  }

  private significantAt(at: number): Token {
    let token = this.tokenAt(at);
    while (token.kind === "comment") token = this.tokenAt(token.to);
    return token;
  }

  private tokenAt(at: number): Token {
    const { source, notation } = this;
    const { conversions } = notation;
    const token = tokenAt(source, at, notation);
    if (!conversions?.size || "'\"`".includes(source[token.from])) return token;
    if (this.converted?.conversions !== conversions) {
      this.converted = {
        conversions,
        text: source.replace(/./gs, (character) => conversions.get(character) ?? character),
      };
    }
    return tokenAt(this.converted.text, at, notation);
  }
}
