import type { Example } from "./catalogue.ts";

/** The page opens on it, without fetching the catalogue. */
export const FIRST_EXAMPLE: Example = {
  name: "routes",
  title: "A search tree: where can we fly?",
  topics: "facts rules recursion backtracking dead end",
};
