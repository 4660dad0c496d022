import type { Template } from "../../core/program/template.ts";

/** Canonical templates, so two rows are variants just if they hold the same objects. */
export class Row {
  /** @param hash that of its key, which is the first few of its values */
  constructor(
    readonly values: readonly Template[],
    readonly hash: number,
  ) {}
}

/** Most tables have one answer, and an index for each would cost more than all else. */
const FEW = 8;

function beginsWith({ values }: Row, key: readonly Template[]): boolean {
  for (let i = 0; i < key.length; i++) if (values[i] !== key[i]) return false;
  return true;
}

export class RowSet<Entry extends Row> {
  /** Open addressing, with a hash and a place in `rows` side by side. A `Map` misses the cache twice as often. */
  private index: Int32Array | null = null;

  /** @param rows an empty list, to which it adds */
  constructor(readonly rows: Entry[] = []) {}

  /** The one that begins with `key`. */
  find(key: readonly Template[], hash: number): Entry | null {
    const { index, rows } = this;
    if (index === null) {
      for (let i = 0; i < rows.length; i++)
        if (rows[i].hash === hash && beginsWith(rows[i], key)) return rows[i];
      return null;
    }
    const mask = index.length - 1;
    for (let at = (2 * hash) & mask; index[at + 1] !== 0; at = (at + 2) & mask)
      if (index[at] === hash && beginsWith(rows[index[at + 1] - 1], key)) return rows[index[at + 1] - 1];
    return null;
  }

  /** @param replaced the place of a row with the same key, instead of which the new one is to be found */
  add(row: Entry, replaced = -1): void {
    const count = this.rows.push(row);
    if (this.index === null && count <= FEW && replaced < 0) return;
    if (this.index === null || 4 * count > this.index.length) this.grow();
    enter(this.index as Int32Array, row.hash, count, replaced + 1);
  }

  private grow(): void {
    const { index: old, rows } = this;
    const index = (this.index = new Int32Array(old ? 4 * old.length : 8 * FEW));
    if (old === null) for (let i = 0; i < rows.length - 1; i++) enter(index, rows[i].hash, i + 1, 0);
    else
      for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) enter(index, old[at], old[at + 1], 0);
  }
}

/** Places count from 1, so `former` is 0 for a free slot. */
function enter(index: Int32Array, hash: number, place: number, former: number): void {
  const mask = index.length - 1;
  let at = (2 * hash) & mask;
  while (index[at + 1] !== former) at = (at + 2) & mask;
  index[at] = hash;
  index[at + 1] = place;
}
