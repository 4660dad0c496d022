import { expect, test } from "vitest";
import { runToEnd } from "../../session/pausable.ts";
import { run } from "../../index.ts";
import { setupFrom } from "../../session/options.ts";
import { forAll, programs, recorded } from "../../testing.ts";
import { codeText, plainText } from "../../session/prose.ts";
import { compare, drill, faultsOf, outcomesOf, questionFrom } from "./index.ts";

const KINDS = ["step", "candidates", "unify", "goal", "stack", "return", "port", "answers"];
const JOIN = "join([], L, L).\njoin([H|T], L, [H|R]) :- join(T, L, R).";
const HUES = "hue(red). hue(tan). hue(sky).\nwarm(tan). warm(red).\nfirst(H) :- hue(H), warm(H), !.";

function questions(kinds, program, query, options) {
  const session = recorded(program, query, options, 300);
  const all = [];
  for (let next = questionFrom(session, kinds, { step: 1, index: 0 }); next;) {
    all.push(next[1]);
    next = questionFrom(session, kinds, { ...next[0], index: next[0].index + 1 });
  }
  return all;
}

function said({ judge }, reply) {
  const { outcome, reason } = judge(reply);
  return `${outcome} ${plainText(reason)}`.trim();
}

test.each([
  ["H1 = a, T1 = [], L1 = [b], Z = [a|R1]", /^right/],
  ["{Z/[H1|R1], H1/a, L1/[b], T1/[]}", /^right/],
  ["H1 = a, T1 = [], L1 = [b]", /^wrong Z gets a value too/],
  ["H1 = b, T1 = [], L1 = [b], Z = [b|R1]", /^wrong .* a would have to equal b/],
  ["H1 = a, T1 = [], L1 = [b], Z = [a], R1 = []", /^wrong Z does not become \[a\]/],
  ["H1 = a, T1 = [], L1 = [b], Z = [a|Other]", /^wrong .* R1 has in common/],
  ["H1 = a, H1 = b", /^unreadable H1 is given two values/],
  ["H = a", /^unreadable There is no variable H here, only Z, H1/],
  ["no", /^wrong Nothing in them clashes/],
  ["H1 = f(", /^unreadable/],
  [null, /^wrong Nothing in them clashes/],
])("the substitution %s", (reply, verdict) => {
  expect(said(questions(["unify"], JOIN, "join([a], [b], Z)")[0], reply)).toMatch(verdict);
});

test.each([
  ["join([ ], [b], Rest), answer([a | Rest]).", /^right/],
  ["join([],[b],Q)", /^right/],
  ["join([],[b],R), answer([a|S])", /do not share the right variables/],
  ["join([],[b],R), answer(Z)", /The arguments of answer\(Z\) are not right/],
  ["answer([a,b])", /too few/],
])("the Goal %s", (reply, verdict) => {
  expect(said(questions(["goal"], JOIN, "join([a], [b], Z)")[0], reply)).toMatch(verdict);
});

test.each([
  ["H = red ;\nH = tan.\nno", /^right/],
  ["H = tan\nH = red", /Line 1 is an answer, but not answer 1/],
  ["H=red; H=tan", /^right/],
  ["H = red", /there is more/],
  ["H = red\nH = sky", /In answer 2: H does not become sky/],
  [null, /does have an answer/],
])("the answers %j", (reply, verdict) => {
  expect(said(questions(["answers"], HUES, "hue(H), warm(H)")[0], reply)).toMatch(verdict);
});

test("candidates follow the setting", () => {
  const due = (select) => questions(["candidates"], HUES, "hue(tan)", { select })[0];
  expect(due("all").rightReply).toEqual(["1", "2", "3"]);
  expect(said(due("all"), ["2"])).toMatch(/Clause 1 is a candidate too. Its head will not unify/);
  expect(said(due("first-argument"), ["1", "2"])).toMatch(/Clause 1 is no candidate.*tan ≠ red/);
});

test("ChPSt is asked for after a push, a backtrack and a cut", () => {
  const held = (query) => questions(["stack"], HUES, query).map(({ rightReply }) => rightReply.join());
  expect(held("hue(H)")).toEqual(["1 1,1 2,1 3", "1 2,1 3", ""]);
  expect(held("warm(_), first(H)").slice(0, 3)).toEqual(["1 1,1 2", "1 1,1 2,2 1,2 2,2 3", "1 1,1 2"]);
  expect(said(questions(["stack"], HUES, "hue(H)")[2], ["1 3"])).toMatch(/is the last alternative/);
});

test("backtracking returns to the newest choice point", () => {
  const [question] = questions(["return"], HUES, "hue(H), warm(W), fail");
  expect(["node-0", "node-1", "node-2"].map((key) => said(question, [key]))).toEqual([
    expect.stringMatching(/too far up/),
    "right",
    "wrong fail has nothing left to try.",
  ]);
});

test.each([
  ["swi", JOIN, "join(X, Y, [a])"],
  ["logpro", "join(nil, L, L).\njoin(H:T, L, H:R) :- join(T, L, R).", "join(X, Y, a:nil)"],
  ["listlog", "has([^A, X, ^B], X).", "has([1,2], Y)"],
  [
    "prholog",
    "up :: (s_1, i_X, i_Y, s_2) ==> (s_1, i_Y, i_X, s_2) :- i_X > i_Y.\nup :: c_C(f_F(1)) ==> c_C(b).",
    "up :: (2,1,0) ==> s_R, up :: g(h(1)) ==> i_Z",
  ],
])("every reduction in %s has its questions", (dialect, program, query) => {
  const { steps } = recorded(program, query, { dialect }).record;
  const count = (kind) => questions([kind], program, query, { dialect }).length;
  expect(count("unify")).toBe(steps.filter(({ name }) => name === "S3").length);
  expect(count("goal")).toBe(steps.filter(({ name, next }) => name && next === "S1").length);
  expect(count("answers")).toBe(1);
});

test("in any run, each other option is wrong for a reason", () => {
  forAll(
    programs,
    (program) => {
      for (const { input, rightReply, judge } of questions(KINDS, program, "p2(A, B)")) {
        for (const { key } of input.options ?? []) {
          const toggled = rightReply.includes(key)
            ? rightReply.filter((each) => each !== key)
            : [...rightReply, key];
          const { outcome, reason } = judge(input.type === "some" ? toggled : [key]);
          expect(outcome === "wrong" && reason.length > 0).toBe(
            input.type === "some" || rightReply[0] !== key,
          );
        }
      }
    },
    25,
  );
});

test.each([1, 2, 3])("drills of level %i repeat with their seed, and agree with the engine", (level) => {
  const drills = Array.from({ length: 40 }, (_, i) => drill(7, level, i));
  for (const { givens, rightReply, judge } of drills) {
    const { answers } = run({ program: "", query: givens.map(codeText).join(" = "), occursCheck: true });
    expect(answers.length === 0).toBe(rightReply === null);
    expect(judge(rightReply).outcome).toBe("right");
    expect(judge(rightReply === null ? "" : null).outcome).toBe("wrong");
  }
  expect(new Set(drills.map(({ rightReply }) => rightReply === null)).size).toBe(2);
  expect(drill(7, level, 0).givens).toEqual(drills[0].givens);
  expect(drill(8, level, 0).givens).not.toEqual(drills[0].givens);
});

test.each([
  ["n(2). n(1). n(1).", false, ""],
  ["n(2). n(1).", true, "Answer 1 should be X = 1, not X = 2."],
  ["n(1). n(2). n(2).", true, "It gives 3 answers, and should give 2."],
  ["n(1).", false, "The answer X = 2 is missing."],
  ["n(1). n(2). n(3).", false, "X = 3 should not be an answer."],
  ["n(1). n(2). n(_) :- w. w :- w.", false, "It does not come to an end, after 2 answers."],
  ["n(X) :- X > 0.", false, "It raises an error."],
])("a check of %s", (program, isOrdered, fault) => {
  const [due] = runToEnd(outcomesOf(setupFrom({ program: "n(1). n(2).", query: "" }), ["n(X)"]));
  const [found] = runToEnd(
    faultsOf(setupFrom({ program, query: "" }), [{ ...due, query: "n(X)" }], isOrdered),
  );
  expect(plainText(found ?? []).slice(0, fault.length || undefined)).toBe(fault);
});

test.each([
  [
    "s(X,neg) :- X < 0, !. s(X,pos) :- X >= 0.",
    "s(X,neg) :- X < 0. s(X,pos) :- X >= 0.",
    3,
    /^The same answers. .* green/,
  ],
  ["s(_,a) :- !. s(_,b).", "s(_,a). s(_,b).", 3, /^Lost: S = b. The cut is red/],
  ["s(_,b). s(_,a).", "s(_,a). s(_,b).", 3, /another order. $/],
  ["s(_,a) :- !. s(_,a) :- nl.", "s(_,a). s(_,a) :- nl.", 3, /output differs. The cut is red/],
  ["s(_,a). s(_,", "s(_,a).", null, /^Line 1 has an error/],
  ["s(_,X) :- between(2,inf,X).", "s(_,X) :- between(1,inf,X).", 2, /^The answers differ from number 1/],
  ["s(A,B) :- A = B.", "s(X,Y) :- X = Y.", null, /^The same answers. $/],
])("what if %s", (after, before, step, summary) => {
  const { comparison } = runToEnd(
    compare([before, after].map((program) => setupFrom({ program, query: "s(-1,S)" }))),
  );
  expect(comparison.firstDifference).toBe(step);
  expect(plainText(comparison.summary)).toMatch(summary);
});

test("a drill for Logpro writes its lists with : and nil", () => {
  const givens = Array.from({ length: 20 }, (_, i) => drill(1, 3, i, "logpro").givens.map(codeText)).join();
  expect(givens).toContain(" : nil");
  expect(givens).not.toContain("[");
});

test("candidates are not asked for in a later round of a table, where the heads do not decide", () => {
  const program = ":- table r/1. r(X) :- r(X). r(1).";
  expect(questions(["candidates"], program, "r(Y)").map(({ rightReply }) => rightReply)).toEqual([
    ["1", "2"],
  ]);
});
