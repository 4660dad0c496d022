export { tablesAt } from "./panel.ts";
export { tableWords } from "./words.ts";
