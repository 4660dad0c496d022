// JavaScript cannot catch running out of memory, and a worker cannot read its heap size.
// So whatever allocates in proportion to its input charges an estimate to this meter,
// and the machine takes a census of what is still reachable when the meter has run far enough.

/** Estimated sizes in bytes, as on a 64-bit V8 without pointer compression. */
export const BYTES = {
  variable: 48,
  struct: 64,
  array: 48,
  argument: 8,
  listCell: 64,
  goal: 112,
  choicePoint: 160,
  delay: 250,
  clause: 500,
  atom: 200,
  character: 2,
} as const;

export const meter = { allocated: 0 };

export function charge(bytes: number): void {
  meter.allocated += bytes;
}

export function structBytes(arity: number): number {
  return BYTES.struct + (arity > 2 ? BYTES.array + arity * BYTES.argument : 0);
}

/** What one run may keep alive. */
export const MAX_BYTES = 700e6;

/** Refuses, ahead of time, one allocation that could not be kept. */
export function fits(bytes: number): boolean {
  return bytes <= MAX_BYTES;
}

/** Within a factor of two, and quick for the usual sizes. */
export function integerBytes(value: bigint): number {
  let bits = 128;
  while (BigInt.asIntN(bits, value) !== value) bits *= 2;
  return 16 + bits / 8;
}
