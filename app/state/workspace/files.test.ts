import { expect, test } from "vitest";
import { namesFile, neededFiles } from "./files.ts";

test.each([
  [":- consult(family).", "family.pl", true],
  [":- ['../src/family.pl', other].", "family.pl", true],
  [":- ensure_loaded([a, 'my file']).", "my file.pl", true],
  ["go :- open('input.txt', read, S).", "input.txt", true],
  ['F = "data/in(1).txt", see(F)', "in(1).txt", true],
  ["% consult(family).", "family.pl", false],
  [":- consult(family_tree).\nfamily(a).", "family.pl", false],
  [":- use_module(library(lists)).", "lists.pl", false],
  ["name('input.txt').", "input.txt", false],
])("%s names %s: %s", (text, file, expected) => expect(namesFile(text, file)).toBe(expected));

test("a link needs what is named, what that names, and what the run has found, and nothing else", () => {
  const files = { "a.pl": ":- [b].", "b.pl": ":- [a].", "day3.txt": "1", "diary.pl": "secret." };
  const needed = neededFiles({ program: ":- consult(a).", query: "go" }, files, ["data/day3.txt"]);
  expect(Object.keys(needed).sort()).toEqual(["a.pl", "b.pl", "day3.txt"]);
});
