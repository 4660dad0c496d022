import { expect, test } from "vitest";
import { explain, type Options } from "../../../index.ts";
import { setupFrom } from "../../../session/options.ts";
import { runToEnd } from "../../../session/pausable.ts";
import { plainText } from "../../../session/prose.ts";
import { dialectOffer } from "./index.ts";

function offered(program: string, query: string, dialect: Options["dialect"] = "prolog") {
  const offer = runToEnd(dialectOffer(setupFrom({ program, query, dialect })));
  return offer && `${offer.symptom}: ${plainText(offer.words)}`;
}

const HALVE = "halve(N, H) :- H is N / 2.";

test.each([
  [
    HALVE,
    "halve(6, 3)",
    /^run: .* this query succeeds\. A division .* float 3\.0 here, and the integer 3 there/,
  ],
  [HALVE, "halve(6, H)", /^difference: .* the answer has H = 3, not H = 3\.0\. A division/],
  ["", "X is 2 ** 3, X == 8", /has the answer X = 8\. A power/],
  ["", 'string("ab")', /"ab" is a list of character codes here, and a string there/],
  ["", 'format("a"), write("hi")', /^difference: .* writes ahi, not a\[104,105\]\. "hi" is/],
  ["", "atom_length(123, N)", /^run: .* raises no error, and has the answer N = 3\. Built-ins take/],
  ["p(1).", "clause(p(X), true)", /clause\/2 sees only dynamic predicates here/],
  ["", "msort([2.0, 1], L)", /L = \[1,2\.0\], not .* sorted/],
  ["", "prefix([a], [a, b])", /prefix\/2 takes the list first here/],
  ["", 'X is 4 / 2, X == 2, string("a")', /a string there\. A division/],
  ["", "member(X, [2, 2.5]), (X =:= 2.5 ; X is 4 / 2)", /answer 1 has X = 2, not X = 2\.5/],
  ["down(0).\ndown(N) :- N \\== 0, M is N - 2/2, down(M).", "down(3)", /^difference: .* soon ends/],
  ["big(1_000).", "big(X)", /^reading: .* line 1 is no error, because it accepts more/],
  ["p.\nsame(A, B) :- A =@= B.", "p", /^(reading: .* line 2 is no error, because =@= is an operator there)/],
  [":- atom_length(12, _).", "true", /^run: .* the directive on line 1 succeeds/],
  ['p :- write("Menu (short).\n1) tea").', "p", /^reading: .* may run over several lines/],
  ["", "X is 2^(-1)", /2\^\(-1\) is an error here, and 0\.5 there/],
  ["", "X is 2^2 / 2", /A division/],
  ["", "write_canonical([a])", /canonical form of a list/],
  ["", "X = 1_000", /^run: .* X = 1000\. The syntax/],
])("%s ?- %s is offered SWI", (program, query, words) => expect(offered(program, query)).toMatch(words));

test("the offer goes the other way too", () => {
  expect(offered("", '"ab" = [H|_]', "swi")).toMatch(/ISO and SICStus .* H = 97\. "ab" is a string here/);
});

test.each(['write("Hello")', 'X = "Tom"', "X is 6 / 2"])("in SWI, %s is offered nothing", (query) =>
  expect(offered("", query, "swi")).toBeNull(),
);

test.each([
  ["does the same", "p(1).", "p(X)"],
  ["fails too", "p(1).", "p(2)"],
  ["raises an error too", "", "X is foo + 1"],
  ["fails where this succeeds", "", '"ab" = [_|_]'],
  ["raises an error where this succeeds", "", 'append("a", "b", L), length("a", N)'],
  ["cannot read the program", "p(L) :- (foreach(X, L) do write(X)).", "X is 6 / 2"],
  ["only numbers variables otherwise", "", "length(L, 2), write(L), print(_)"],
  ["only prints an operator otherwise", "", "X = - (1), Y = f(:-, (a :- b)), writeq(X + Y), Z = spy(a)"],
  ["only has another error to print", "", 'catch(atom_to_term(f("a"), _, _), E, (print(E), nl))'],
  ["has the same loop", "p :- write(a), p.", "p"],
  ["has as many answers", "", "length(L, N)"],
  ["has the same typing error", "p(a.", "p(X)"],
  ["would read an open quote", "p :- write('a).\nq :- write(b').", "p"],
  ["would read an open quote outside brackets", "p(X) :- X = 'a.\nq(X) :- X = b'.", "p(X)"],
  ["draws the same random numbers", "", "random_between(1, 1000, X), random_permutation([a, b, c, d], L)"],
  ["also waits for input", "", "read(X), Y is X / 2"],
])("there is no offer if the other dialect %s", (_, program, query) =>
  expect(offered(program, query)).toBeNull(),
);

test("explain tells only of a run that has gone wrong", () => {
  const hints = (query: string) => explain({ program: `\n${HALVE}`, query }).hints;
  expect(hints("halve(6, 3)")).toMatchObject([{ code: "wrong-dialect", line: 2 }]);
  expect(hints("halve(6, H)")).toEqual([]);
});
