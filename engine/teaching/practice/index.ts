export { faultsOf, outcomesOf } from "./checks.ts";
export { compare } from "./comparison.ts";
export { drill } from "./drills.ts";
export { viewOf } from "./question.ts";
export { questionFrom } from "./quiz.ts";
export { variantsOf } from "./variants.ts";
