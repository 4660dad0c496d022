import AxeBuilder from "@axe-core/playwright";
import { expect } from "./playground.ts";

const RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];

export async function audit(page, what) {
  const { violations } = await new AxeBuilder({ page }).withTags(RULES).analyze();
  expect
    .soft(violations.map(({ id, nodes }) => `${what}, ${id}: ${nodes.map(({ target }) => target)}`))
    .toEqual([]);
}
