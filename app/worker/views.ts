// The views that the first screen does not have.

export { boxesAt } from "../../engine/inspection/views/boxes/diagram.ts";
export { logicAt } from "../../engine/inspection/views/logic.ts";
export { proofAt } from "../../engine/inspection/views/proof.ts";
export { unificationAt } from "../../engine/inspection/views/unify/sources.ts";
export { unifyTexts } from "../../engine/inspection/views/unify/typed-terms.ts";
export { whyNotAt } from "../../engine/inspection/views/why-not.ts";
export { proofSource } from "../../engine/inspection/views/tree/proof-source.ts";
