/** Builds the output of `format/2`. Text since the last column stop waits here until the next stop pads it. */
export class Columns {
  private done = "";
  private pending = "";
  /** Where in the pending text padding may go, and with which character. */
  private fills: { at: number; character: string }[] = [];
  private lastStop: number;

  /** @param start the column at which the pending text starts */
  constructor(private start: number) {
    this.lastStop = start;
  }

  get column(): number {
    let column = this.start;
    // A tab goes on to the next multiple of eight.
    for (const character of this.pending) column = (character === "\t" ? column | 7 : column) + 1;
    return column;
  }

  get text(): string {
    return this.done + this.pending;
  }

  add(text: string): void {
    const lineStart = text.lastIndexOf("\n") + 1;
    if (lineStart > 0) this.settle(this.pending + text.slice(0, lineStart), 0);
    this.pending += text.slice(lineStart);
  }

  fill(character: string): void {
    this.fills.push({ at: this.pending.length, character });
  }

  stopAfter(width: number): void {
    this.stopAt(this.lastStop + width);
  }

  stopAt(stop: number): void {
    const { column } = this;
    const room = Math.max(0, stop - column);
    const fills = this.fills.length > 0 ? this.fills : [{ at: this.pending.length, character: " " }];
    const share = Math.floor(room / fills.length);
    // From the right, so that the earlier places stay where they are. The last few take one more each.
    const padded = fills.reduceRight(
      (text, { at, character }, i) =>
        text.slice(0, at) +
        character.repeat(share + (fills.length - i <= room % fills.length ? 1 : 0)) +
        text.slice(at),
      this.pending,
    );
    this.settle(padded, column + room);
  }

  private settle(text: string, column: number): void {
    this.done += text;
    this.pending = "";
    this.fills = [];
    this.start = this.lastStop = column;
  }
}
