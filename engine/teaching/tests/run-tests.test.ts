import { expect, test } from "vitest";
import { run } from "../../index.ts";
import { setupFrom } from "../../session/options.ts";
import { runToEnd } from "../../session/pausable.ts";
import { plainText } from "../../session/prose.ts";
import { outcome } from "../../testing.ts";
import { runTests } from "./run-tests.ts";

const CODE = `half(N, H) :- H is N // 2.
size(s). size(l). size(m). size(l).
spin :- spin.
:- dynamic seen/1.
`;
const unit = (tests, options = "[]") => `${CODE}:- begin_tests(u, ${options}).\n${tests}\n:- end_tests(u).\n`;
const report = (program, more = {}) =>
  runToEnd(runTests(setupFrom({ program, query: "", dialect: "swi", ...more }), 50_000));
const told = ({ outcome, expected, actual, remark }) =>
  [outcome, expected, actual, remark]
    .flatMap((words) => (words ? (typeof words === "string" ? words : plainText(words)) : []))
    .join(" / ");
const verdicts = (...parts) => report(unit(...parts)).results.map(told);

test.each([
  ["test(a) :- half(4, 2).", "passed"],
  ["test(a) :- half(4, 3).", "failed / success / failure"],
  ["test(a, H == 2) :- half(4, H).", "passed"],
  ["test(a, [true(H =:= 1+1)]) :- half(9, H).", "failed / H=:=1+1 / H = 4"],
  ["test(a, [true(H == 2), true(G == 1)]) :- half(4, H), half(8, G).", "failed / H==2, G==1 / H = 2, G = 4"],
  ["test(a, X == 1) :- var(X).", "failed / X==1 / X without a value"],
  ["test(a, fail) :- half(4, 3).", "passed"],
  ["test(a, [fail]) :- half(4, 2).", "failed / failure / success"],
  ["test(a, error(instantiation_error)) :- half(_, _).", "passed"],
  ["test(a, error(type_error(_, _), _)) :- half(2, _).", "failed / the error type_error(_A,_B) / success"],
  ["test(a, throws(oops(_))) :- throw(oops(1)).", "passed"],
  ["test(a, throws(oops(1))) :- throw(oops(_)).", "failed / the exception oops(1) / the exception oops(_A)"],
  ["test(a, all(S == [s,l,m,l])) :- size(S).", "passed"],
  ["test(a, all(S == [s,l])) :- size(S).", "failed / [s,l] as the answers for S / [s,l,m,l]"],
  ["test(a, set(S == [s,m,l])) :- size(S).", "passed"],
  ["test(a) :- size(_).", "passed / leaves a choice point"],
  ["test(a, nondet) :- size(_).", "passed"],
  ["test(a, condition(size(xl))) :- fail.", "skipped / its condition does not hold"],
  ["test(a, blocked('not yet')) :- fail.", "skipped / blocked: not yet"],
  ["test(a, setup(fail)) :- true.", "failed / its setup to succeed / failure"],
  ["test(a, [forall(member(N-H, [2-1,4-2])), true(G == H)]) :- half(N, G).", "passed"],
  [
    "test(a, [forall(member(N-H, [2-1,4-3,6-3])), G == H]) :- half(N, G).",
    "failed / G==3 / G = 2 / for N = 4, H = 3",
  ],
  [
    "test(a) :- third(3).",
    "failed / success / the error existence_error(procedure,third/1). There is no predicate third/1.",
  ],
  ["test(a) :- half(6, H), assertion(H == 2).", "failed / 2 / 3"],
  ["test(a) :- assertion(size(xl)).", "failed / size(xl) / that this assertion does not hold"],
  ["test(a, fial) :- true.", "failed / an option of plunit / fial"],
  ["test(a) :- catch(spin, _, true).", "failed / an end / none within 50,000 steps"],
  ["test(a) :- halt.", "failed / an end / a call of halt"],
])("%s", (text, expected) => expect(verdicts(`${text}\ntest(next) :- true.`)).toEqual([expected, "passed"]));

test("setups and cleanups run around each test and around the unit", () => {
  const tests = `test(a, [setup(assertz(seen(a))), cleanup(retract(seen(a))), all(X == [u,a])]) :- seen(X).
    test(b, all(X == [u])) :- seen(X).`;
  const program = unit(tests, "[setup(assertz(seen(u))), cleanup(retractall(seen(_)))]");
  expect(outcome("run_tests, \\+ seen(_)", { program })).toBe("yes");
});

test("a unit that is blocked, or whose setup never ends, says so for each test", () => {
  expect(verdicts("test(a). test(b).", "[blocked(later)]")).toEqual(
    Array(2).fill("skipped / blocked: later"),
  );
  expect(verdicts("test(a). test(b).", "[setup(spin)]").map((each) => each.slice(0, 6))).toEqual([
    "failed",
    "failed",
  ]);
});

test("a test's query runs its setup and the case that failed, and reaches the unit's helpers", () => {
  const program = unit("big(8).\ntest(a, [forall(member(K, [4,5])), setup(big(N))]) :- half(N, K).");
  const [{ query, line }] = report(program).results;
  expect([query, line]).toEqual(["plunit_u:(big(N), half(N,5))", 7]);
  expect(outcome(query.replace("5", "H"), { program })).toBe("N=8 H=4");
  expect(outcome("big(_)", { program })).toBe("existence_error(procedure,big/1)");
});

test("run_tests reports what went wrong, and fails", () => {
  const program = unit("test(good) :- half(2, 1).\ntest(bad, H == 0) :- half(2, H).");
  const { answers, errorOutput } = run({ program, query: "run_tests" });
  expect(answers).toEqual([]);
  expect(errorOutput).toBe(
    "Test u:bad failed (line 7).\n  expected H==0\n  got H = 1\n2 tests: 1 passed, 1 failed.\n",
  );
  expect(outcome("run_tests(u:good)", { program })).toBe("yes");
  expect(outcome("run_tests(v)", { program })).toBe("existence_error(unit_test,v)");
});

test("tests run once even if the program runs them too, and may be in a file beside it", () => {
  const files = { "code.plt": unit("test(a) :- \\+ seen(a), assertz(seen(a)).").slice(CODE.length) };
  const program = `${CODE}:- load_test_files([]), run_tests.`;
  expect(report(program, { files, fileName: "code.pl" }).results).toMatchObject([
    { outcome: "passed", file: "code.plt", line: 2 },
  ]);
});

test("tests that wait for --all are run, and the program itself gets no arguments", () => {
  const program = unit("test(a, condition(current_prolog_flag(argv, ['--all'|_]))) :- fail.");
  expect(report(program).results).toMatchObject([{ outcome: "failed" }]);
  expect(outcome("\\+ run_tests, current_prolog_flag(argv, A)", { program })).toBe("A=[]");
});

test.each([
  ["coin.plt", "", "side(h). side(t)."],
  ["coin_tests.plt", "", ":- module(coin, [side/1]). side(h). side(t)."],
  ["coin_test.plt", ":- include(coin).", "side(h). side(t)."],
  ["coin.plt", "", "side(h). side(t). :- load_test_files([])."],
])("%s with “%s” has the clauses of coin.pl, once", (fileName, head, code) => {
  const program = `${head}\n:- begin_tests(coin).\ntest(a, all(S == [h,t])) :- side(S).\n:- end_tests(coin).`;
  const options = { fileName, files: { "coin.pl": code } };
  expect(report(program, options).results).toMatchObject([{ outcome: "passed" }]);
  expect(run({ program, query: "run_tests", ...options })).toMatchObject({
    diagnostics: [],
    errorOutput: "1 test: 1 passed.\n",
  });
});
