// A set of integers. It never changes, so the trail and the record keep an old one by pointing at it.

import type { Values } from "../../core/machine/events.ts";
import { greatest, least, minus, plus, type Bound } from "./bounds.ts";

/** The most values from the lowest to the highest that are kept as bits. They stay a small integer for V8. */
const WIDTH = 30;
const SMALL = 2 ** 30 - 1;

/** Domains of natural numbers below this are made once, so that narrowing them allocates nothing. */
const SHARED = 13;
const shared = new Array<Domain | null>(1 << SHARED).fill(null);

function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export const lowestBit = (bits: number) => 31 - Math.clz32(bits & -bits);

function reversed(bits: number): number {
  let mirror = 0;
  for (; bits !== 0; bits >>>= 1) mirror = (mirror << 1) | (bits & 1);
  return mirror;
}

interface Pair {
  readonly low: Bound;
  readonly high: Bound;
}

/** The host's sort costs more to start than a few pairs take to insert. */
function ascending(pairs: Pair[]): Pair[] {
  if (pairs.length > 16) return pairs.sort((a, b) => (a.low < b.low ? -1 : a.low > b.low ? 1 : 0));
  for (let i = 1; i < pairs.length; i++) {
    const pair = pairs[i];
    let at = i;
    for (; at > 0 && pairs[at - 1].low > pair.low; at--) pairs[at] = pairs[at - 1];
    pairs[at] = pair;
  }
  return pairs;
}

export const isNarrow = (min: Bound, max: Bound) =>
  typeof min === "number" && typeof max === "number" && max - min < WIDTH;

/** A method that removes nothing returns the same object. */
export class Domain implements Values {
  /** V8 would box every bound if the first ones that it met were all doubles, so one that is not comes first. */
  static readonly VAST = new Domain(2n ** 53n, 2n ** 54n, 2n ** 53n + 1n, 0, null);
  static readonly EMPTY = new Domain(1, 0, 0, 0, null);
  static readonly ALL = new Domain(-Infinity, Infinity, Infinity, 0, null);

  /**
   * @param bits in a narrow domain, bit i stands for `min + i`. In any other it is 0.
   * @param runs in a wide domain with holes, what `ranges` returns
   */
  private constructor(
    readonly min: Bound,
    readonly max: Bound,
    readonly size: Bound,
    private readonly bits: number,
    private readonly runs: Bound[] | null,
  ) {
    this.isSmall = min > -SMALL && max < SMALL;
  }

  /** Its bounds are small enough for sums of them to be exact. */
  declare readonly isSmall: boolean;

  static range(min: Bound, max: Bound): Domain {
    if (min > max || min === Infinity || max === -Infinity) return Domain.EMPTY;
    const size = plus(minus(max, min), 1);
    return new Domain(min, max, size, isNarrow(min, max) ? (1 << (size as number)) - 1 : 0, null);
  }

  private static ofBits(start: number, bits: number): Domain {
    if (bits === 0) return Domain.EMPTY;
    return start >= 0 && start < SHARED && bits >>> (SHARED - start) === 0
      ? (shared[bits << start] ??= Domain.made(start, bits))
      : Domain.made(start, bits);
  }

  private static made(start: number, bits: number): Domain {
    const low = lowestBit(bits);
    return new Domain(start + low, start + 31 - Math.clz32(bits), bitCount(bits), bits >>> low, null);
  }

  /** They must ascend, with a gap between each and the next. */
  private static ofRuns(runs: Bound[]): Domain {
    if (runs.length <= 2) return runs.length === 0 ? Domain.EMPTY : Domain.range(runs[0], runs[1]);
    const min = runs[0];
    const max = runs[runs.length - 1];
    if (isNarrow(min, max)) {
      let bits = 0;
      for (let i = 0; i < runs.length; i += 2)
        bits |=
          ((2 << ((runs[i + 1] as number) - (runs[i] as number))) - 1) <<
          ((runs[i] as number) - (min as number));
      return Domain.ofBits(min as number, bits);
    }
    let size: Bound = runs.length / 2;
    for (let i = 0; i < runs.length; i += 2) size = plus(size, minus(runs[i + 1], runs[i]));
    return new Domain(min, max, size, 0, runs);
  }

  static union(domains: readonly Domain[]): Domain {
    let min: Bound = Infinity;
    let max: Bound = -Infinity;
    for (const domain of domains) {
      if (domain.size === 0) continue;
      if (domain.min < min) min = domain.min;
      if (domain.max > max) max = domain.max;
    }
    if (min > max) return Domain.EMPTY;
    if (isNarrow(min, max)) {
      let bits = 0;
      for (const domain of domains) bits |= domain.bitsFrom(min as number);
      return Domain.ofBits(min as number, bits);
    }
    const pairs: Pair[] = [];
    for (const domain of domains) {
      if (domain.size === 1) pairs.push({ low: domain.min, high: domain.max });
      else
        for (let i = 0, own = domain.ranges(); i < own.length; i += 2)
          pairs.push({ low: own[i], high: own[i + 1] });
    }
    return Domain.ofPairs(pairs);
  }

  static of(values: readonly Bound[]): Domain {
    return Domain.ofPairs(values.map((value) => ({ low: value, high: value })));
  }

  private static ofPairs(pairs: Pair[]): Domain {
    const runs: Bound[] = [];
    for (const { low, high } of ascending(pairs)) {
      const last = runs.length - 1;
      if (last > 0 && low <= plus(runs[last], 1)) runs[last] = greatest(runs[last], high);
      else runs.push(low, high);
    }
    return Domain.ofRuns(runs);
  }

  get bytes(): number {
    return 72 + 16 * (this.runs?.length ?? 0);
  }

  ranges(): Bound[] {
    if (this.runs) return this.runs;
    if (this.bits === 0) return this.size === 0 ? [] : [this.min, this.max];
    const ranges: Bound[] = [];
    for (let bits = this.bits, at = this.min as number; bits !== 0;) {
      const gap = lowestBit(bits);
      const length = lowestBit(~(bits >>> gap));
      ranges.push(at + gap, at + gap + length - 1);
      at += gap + length;
      bits >>>= gap + length;
    }
    return ranges;
  }

  /** Where the first run starts that does not end below the value. */
  private runAt(value: Bound, runs: Bound[]): number {
    let low = 0;
    let high = runs.length >>> 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (runs[2 * middle + 1] < value) low = middle + 1;
      else high = middle;
    }
    return 2 * low;
  }

  has(value: Bound): boolean {
    if (value < this.min || value > this.max) return false;
    if (this.bits !== 0) return ((this.bits >>> ((value as number) - (this.min as number))) & 1) === 1;
    return this.runs === null || this.runs[this.runAt(value, this.runs)] <= value;
  }

  /** The least value above this one, or `Infinity`. */
  after(value: Bound): Bound {
    if (value >= this.max) return Infinity;
    if (value < this.min) return this.min;
    if (this.bits !== 0)
      return (value as number) + 1 + lowestBit(this.bits >>> ((value as number) - (this.min as number) + 1));
    const next = plus(value, 1);
    return this.runs === null ? next : greatest(next, this.runs[this.runAt(next, this.runs)]);
  }

  *values(): Generator<Bound> {
    for (let value = this.size === 0 ? Infinity : this.min; value !== Infinity; value = this.after(value))
      yield value;
  }

  within(low: Bound, high: Bound): Domain {
    const { min, max, bits, runs } = this;
    if (low <= min && high >= max) return this;
    if (low > max || high < min || low > high) return Domain.EMPTY;
    const from = low > min ? low : min;
    const to = high < max ? high : max;
    if (bits !== 0)
      return Domain.ofBits(
        from as number,
        (bits >>> ((from as number) - (min as number))) & ((2 << ((to as number) - (from as number))) - 1),
      );
    if (runs === null) return Domain.range(from, to);
    const end = this.runAt(to, runs);
    const kept = runs.slice(this.runAt(from, runs), runs[end] <= to ? end + 2 : end);
    if (kept.length === 0) return Domain.EMPTY;
    kept[0] = greatest(kept[0], from);
    kept[kept.length - 1] = least(kept[kept.length - 1], to);
    return Domain.ofRuns(kept);
  }

  without(value: Bound): Domain {
    const { min, bits } = this;
    if (value < min || value > this.max) return this;
    if (bits === 0) return this.has(value) ? this.withoutInRuns(value) : this;
    const bit = 1 << ((value as number) - (min as number));
    return (bits & bit) === 0 ? this : Domain.ofBits(min as number, bits ^ bit);
  }

  private withoutInRuns(value: Bound): Domain {
    const runs = this.ranges();
    const at = this.runAt(value, runs);
    const kept = runs.slice(0, at);
    if (runs[at] < value) kept.push(runs[at], minus(value, 1));
    if (runs[at + 1] > value) kept.push(plus(value, 1), runs[at + 1]);
    for (let i = at + 2; i < runs.length; i++) kept.push(runs[i]);
    return Domain.ofRuns(kept);
  }

  intersect(other: Domain): Domain {
    if (other.bits === 0 && other.runs === null) return this.within(other.min, other.max);
    if (this.min > other.max || this.max < other.min) return Domain.EMPTY;
    if (this.size === 1) return other.has(this.min) ? this : Domain.EMPTY;
    if (this.bits !== 0 && other.bits !== 0) {
      const shift = (other.min as number) - (this.min as number);
      const bits = this.bits & (shift >= 0 ? other.bits << shift : other.bits >>> -shift);
      return bits === this.bits ? this : Domain.ofBits(this.min as number, bits);
    }
    const ours = this.ranges();
    const theirs = other.ranges();
    const runs: Bound[] = [];
    for (let i = 0, j = 0; i < ours.length && j < theirs.length;) {
      const low = greatest(ours[i], theirs[j]);
      const high = least(ours[i + 1], theirs[j + 1]);
      if (low <= high) runs.push(low, high);
      if (ours[i + 1] < theirs[j + 1]) i += 2;
      else j += 2;
    }
    const common = Domain.ofRuns(runs);
    const isWhole = this.size === Infinity ? String(runs) === String(ours) : common.size === this.size;
    return isWhole ? this : common;
  }

  complement(): Domain {
    const gaps = [-Infinity, ...this.ranges().map((bound, i) => plus(bound, i % 2 === 0 ? -1 : 1)), Infinity];
    return Domain.ofRuns(gaps.slice(this.min === -Infinity ? 2 : 0, this.max === Infinity ? -2 : undefined));
  }

  minus(other: Values): Domain {
    return this.intersect((other as Domain).complement());
  }

  /** Each value, negated if it is `mirrored`, plus `by`. */
  moved(isMirrored: boolean, by: Bound): Domain {
    const { bits, size } = this;
    if (size === 0 || (by === 0 && !isMirrored)) return this;
    const min = isMirrored ? minus(by, this.max) : plus(this.min, by);
    const max = isMirrored ? minus(by, this.min) : plus(this.max, by);
    if (bits !== 0 && isNarrow(min, max))
      return new Domain(min, max, size, isMirrored ? reversed(bits) : bits, null);
    const ranges = this.ranges();
    const runs: Bound[] = [];
    for (let i = 0; i < ranges.length; i++)
      runs.push(isMirrored ? minus(by, ranges[ranges.length - 1 - i]) : plus(ranges[i], by));
    return Domain.ofRuns(runs);
  }

  negated(): Domain {
    return this.moved(true, 0);
  }

  /** Its values as bits, of which the lowest stands for `start`. All must fit. */
  bitsFrom(start: number): number {
    return this.bits << ((this.min as number) - start);
  }
}
