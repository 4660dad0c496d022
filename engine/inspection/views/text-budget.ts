/** The room that a term gets, until the long terms of the table have taken so many characters together. */
const SHARES = [
  { until: 8_000_000, room: 100_000 },
  { until: 12_000_000, room: 200 },
];
const LEAST_ROOM = 24;
const LONG = 100;

/** Room for the terms of a table. It shrinks once they have had plenty, as each row may show the same vast term. */
export class TextBudget {
  private spent = 0;

  get room(): number {
    return SHARES.find(({ until }) => this.spent < until)?.room ?? LEAST_ROOM;
  }

  spend(text: string): string {
    if (text.length > LONG) this.spent += text.length;
    return text;
  }
}
