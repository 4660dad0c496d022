import type { RunRecord, Step } from "../record/record.ts";

/** What one press of Step covers: one of S1 to S7, or all the steps up to the next change in the tree. */
export type Stride = "step" | "reduction";

/** Selecting, pushing and backtracking only prepare a reduction. */
function isStop({ name, next, raised }: Step): boolean {
  return raised !== null || (name === "S1" ? next === "S4" : name !== "S2" && name !== "S4");
}

/** The step that is `count` strides from `from`, forwards or backwards, as far as the record goes. */
export function strideFrom(record: RunRecord, from: number, count: number, stride: Stride): number {
  const direction = Math.sign(count);
  let at = Math.min(from, record.length);
  for (let left = Math.abs(count); left > 0 && at + direction >= 0 && at + direction <= record.length;) {
    at += direction;
    if (stride === "step" || isStop(record.steps[at])) left--;
  }
  return at;
}
