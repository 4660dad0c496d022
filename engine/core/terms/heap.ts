// JavaScript cannot catch running out of memory, and a worker cannot read its heap size.
// So whatever allocates in proportion to its input charges an estimate to this meter,
// and the machine scans what is still reachable when the meter has run far enough.

/** Estimated sizes in bytes, as on a 64-bit V8 without pointer compression. */
export const BYTES = {
  variable: 48,
  struct: 64,
  array: 48,
  argument: 8,
  listCell: 64,
  goal: 112,
  choicePoint: 160,
  /** A place in an array that is copied as it grows. */
  stackSlot: 20,
  delay: 350,
  /** A subgoal as it stands in a body, and the list of a body's subgoals. */
  site: 140,
  body: 180,
  /** The generator and the closures of a built-in that has further solutions. */
  solutions: 400,
  /** A search for unifiers that has been left, and each binding that it has on the side. */
  unification: 4000,
  sideBinding: 300,
  clause: 500,
  predicate: 800,
  /** A table, and one call, answer or term in it. */
  table: 400,
  row: 170,
  atom: 400,
  character: 2,
} as const;

export const meter = {
  allocated: 0,
  /** The part of it that went into very long integers and texts. */
  bulk: 0,
  /** Atoms that the host cannot free yet, however dead: it keeps the target of a weak reference until the task ends. */
  pinned: 0,
  /** What has been spent on walking terms, which a count of steps does not show. A list cell is 1. */
  work: 0,
};

/** About as much work as takes the time of one step. */
export const WORK_PER_STEP = 32;

export function chargeWork(units: number): void {
  meter.work += units;
}

export function charge(bytes: number): void {
  meter.allocated += bytes;
}

const LEAST_BULK = 4096;

/** For an integer or a text, which takes as long to make as it is large. */
export function chargeValue(bytes: number): void {
  meter.allocated += bytes;
  if (bytes < LEAST_BULK) return;
  meter.bulk += bytes;
  chargeWork(bytes / 32);
}

export function chargeAtom(name: string): void {
  const bytes = BYTES.atom + name.length * BYTES.character;
  chargeValue(bytes);
  if (meter.pinned === 0) void Promise.resolve().then(() => (meter.pinned = 0));
  meter.pinned += bytes;
}

export function structBytes(arity: number): number {
  return BYTES.struct + (arity > 3 ? BYTES.array + arity * BYTES.argument : 0);
}

/** What one run may keep alive. */
export const MAX_BYTES = 700e6;

/** Refuses, ahead of time, one allocation that could not be kept. */
export function fits(bytes: number): boolean {
  return bytes <= MAX_BYTES;
}

type Bounds = [low: bigint | number, high: bigint | number];

const integerBounds: Bounds[] = [];

function boundsOf(bits: number): Bounds {
  try {
    return [-1n << BigInt(bits), 1n << BigInt(bits)];
  } catch {
    // Firefox and WebKit cannot make 2^(2^20), so every integer that they have lies within it.
    return [-Infinity, Infinity];
  }
}

/** At least its bits, and at most twice as many. Integers of unlike length compare at once, so this reads no digits. */
export function roughBits(value: bigint): number {
  for (let i = 0, bits = 128; ; i++, bits *= 2) {
    const [low, high] = (integerBounds[i] ??= boundsOf(bits));
    if (low < value && value < high) return bits;
  }
}

export function integerBytes(value: bigint): number {
  return 16 + roughBits(value) / 8;
}
