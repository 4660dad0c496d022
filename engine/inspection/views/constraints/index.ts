// The views of a run with constraints.

export { domainsAt, whyGone } from "./domains.ts";
export { constraintWords } from "./words.ts";
