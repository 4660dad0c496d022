// The drawing of the model, in the units of its SVG.

import type { StepName } from "../../../engine/protocol.ts";

export const STEP_TITLES: Record<StepName, string> = {
  S1: "Select",
  S2: "Push choice",
  S3: "Reduce",
  S4: "Backtrack",
  S5: "Built-in",
  S6: "Answer",
  S7: "End",
};

export const CHART = { width: 280, height: 214, boxHeight: 28 };

/** The middle of each box, and its width. */
export const BOXES: Record<StepName, readonly [x: number, y: number, width: number]> = {
  S1: [146, 15, 92],
  S2: [55, 76, 108],
  S6: [237, 76, 84],
  S3: [78, 137, 86],
  S5: [204, 137, 86],
  S4: [132, 198, 104],
  S7: [246, 198, 66],
};

export const ARROWS: readonly (readonly [from: StepName, to: StepName, path: string])[] = [
  ["S1", "S2", "M106 29 62 60"],
  ["S1", "S3", "M126 29 106 121"],
  ["S3", "S1", "M116 123 136 31"],
  ["S1", "S4", "M146 29V182"],
  ["S1", "S5", "M156 29 170 121"],
  ["S5", "S1", "M181 123 167 31"],
  ["S1", "S6", "M186 29 230 60"],
  ["S2", "S3", "M55 90 64 121"],
  ["S3", "S4", "M92 151 114 182"],
  ["S4", "S3", "M98 184 76 153"],
  ["S5", "S4", "M178 151 158 182"],
  ["S4", "S5", "M170 184 190 153"],
  ["S6", "S4", "M262 90C268 160 246 170 186 191"],
  ["S4", "S7", "M184 201H211"],
];
