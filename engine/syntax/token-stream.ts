import { tokenAt, type Token } from "./tokenizer.ts";

/** The tokens of a text without its comments, with one token of lookahead. */
export class TokenStream {
  next: Token;
  /** The token that was taken last. */
  previous: Token;

  constructor(
    readonly source: string,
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
    let token = tokenAt(this.source, at);
    while (token.kind === "comment") token = tokenAt(this.source, token.to);
    return token;
  }
}
