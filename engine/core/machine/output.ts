import { memoryError } from "../terms/errors.ts";

const MAX_LENGTH = 32_000_000;
const PIECES_TO_A_BLOCK = 4096;

/** Text that grows at its end. Pieces are joined into blocks, or each character could cost a rope node. */
export class Output {
  length = 0;
  /** The number of characters since the last line break. */
  column = 0;
  private blocks = "";
  private pieces: string[] = [];

  write(text: string): void {
    if (this.length + text.length > MAX_LENGTH)
      throw memoryError("The program has written more text than can be kept.");
    this.length += text.length;
    const lineStart = text.lastIndexOf("\n") + 1;
    this.column = (lineStart > 0 ? 0 : this.column) + text.length - lineStart;
    if (this.pieces.push(text) >= PIECES_TO_A_BLOCK) this.join();
  }

  /** Forgets all but the first `length` characters. */
  truncate(length: number): void {
    const kept = this.text.slice(0, length);
    [this.blocks, this.length, this.column] = ["", 0, 0];
    this.write(kept);
  }

  get text(): string {
    this.join();
    return this.blocks;
  }

  private join(): void {
    this.blocks += this.pieces.join("");
    this.pieces = [];
  }
}
