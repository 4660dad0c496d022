import { expect, test } from "vitest";
import { areRelated } from "./related.ts";

const SLOW = "rev([], []).\nrev([H|T], R) :- rev(T, S), append(S, [H], R).";
const run = (program, query) => ({ program, query, dialect: "prolog" });

test.each([
  ["another query on the same program", run(SLOW, "rev([a,b], R)"), true],
  ["the same query on a rewritten program", run("rev(L, R) :- reverse(L, R).", "rev([a], R)"), true],
  ["a program that has grown", run(`${SLOW}\nfast(L, R) :- reverse(L, R).`, "fast([a], R)"), true],
  ["another program and query", run("tea(green).", "tea(T)"), false],
])("%s", (_, other, expected) => expect(areRelated(run(SLOW, "rev([a], R)"), other)).toBe(expected));
