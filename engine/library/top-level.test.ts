import { expect, test } from "vitest";
import { explain, run } from "../index.ts";
import { outcome, queries } from "../testing.ts";

queries(
  String.raw`
  trace, tea(T), notrace                        ==>  T=green | T=black
  spy(tea/1), spy([tea]), nospy(tea), nospyall  ==>  yes
  spy(_)                                        ==>  instantiation_error
  tea(T), write(T), halt                        ==>  no > green
  catch(findall(T, (tea(T), halt), _), _, true) ; write(on)  ==>  no
  help(nl/0)                                    ==>  yes > nl↵    Starts a new line.↵
  help(tea)                                     ==>  yes > No built-in or library predicate matches tea.↵
  `,
  { program: "tea(green). tea(black)." },
);

test("halt ends a compiled run too, and gives its status", () => {
  const program = "go(0) :- halt(3). go(N) :- M is N - 1, go(M). go(_).";
  expect(run({ program, query: "go(50000)" })).toMatchObject({ answers: [], end: "done", haltStatus: 3 });
});

test("halt in a directive ends only that", () => {
  const result = run({ program: ":- initialization((write(hi), halt)).", query: "X = 1" });
  expect(result).toMatchObject({ answers: [{ X: "1" }], output: "hi", diagnostics: [] });
  expect(result).not.toHaveProperty("haltStatus");
});

test("kept queries leave their changes, and neither their output nor their input", () => {
  const keptQueries = [
    { query: "member(X, [a,b,c]), assertz(cup(X)), write(X)", answers: 2 },
    { query: "read(X), assertz(cup(X))", replies: ["d. unread."] },
  ];
  expect(outcome("findall(C, cup(C), Cs), read(R)", { keptQueries, input: "own." })).toBe("Cs=[a,b,d] R=own");
});

test.each(["hot(X) :- tea(X)", "tea(red). hot(X) :- tea(X).", "s --> [a]"])("%s is no query", (query) =>
  expect(explain({ program: "", query }).hints).toMatchObject([{ code: "rule-as-query", inQuery: true }]),
);
