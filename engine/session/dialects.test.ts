import { expect, test } from "vitest";
import { drawing, textsOf } from "../inspection/drawing/testing.ts";
import { recorded } from "../testing.ts";
import { boxesAt } from "../inspection/views/boxes/diagram.ts";
import { logicAt } from "../inspection/views/logic.ts";
import { proofAt } from "../inspection/views/proof.ts";
import { plainText } from "./prose.ts";
import { unificationAt } from "../inspection/views/unify/sources.ts";
import { whyNotAt } from "../inspection/views/why-not.ts";
import { setupFrom } from "./options.ts";
import { outlineOf } from "./outline.ts";
import { runToEnd } from "./pausable.ts";
import { unifyTexts } from "../inspection/views/unify/typed-terms.ts";

const RULES = "r :: (s_, i_X, s_) ==> i_X :- atom(i_X), !. r :: f_F(s_A) ==> s_A. d := nf(r).";

test.each([
  ["logpro", "p(X:nil) :- not q(X), !. q(b) :- .", "p(a:nil), p(b:nil)"],
  ["listlog", "p([^_, X, ^_], X) :- X > 1, !. p(_, 0).", "p([1,2,3], X), [^A, ^B] = [X], not A = B"],
  ["prholog", RULES, "first_one(d) :: f(a) ==> s_R"],
  [
    "prholog",
    RULES,
    "choice(rewrite(r), all_answers(r), closure(map(r))) :: f(g(1), 2) ==> c_C(i_) where [c_C in hole], r :: eps =\\=> s_",
  ],
])("every view has something to say at every step in %s", (dialect, program, query) => {
  const session = recorded(program, query, { dialect }, 600);
  const { record, viewer } = session;
  const draw = drawing(session);
  const { printer, calls } = viewer;
  expect(record.length).toBeGreaterThan(10);
  for (const step of record.steps) {
    const views = [
      viewer.snapshot(step.number),
      draw({ cursor: step.number, follows: "shape" }),
      boxesAt(step, calls, printer),
      logicAt(step, printer),
      proofAt(step.number, record.length, 60, calls, printer),
      unificationAt(step.number, false, printer),
      whyNotAt(step, printer),
    ];
    expect(JSON.stringify(views)).not.toMatch(
      /undefined|\$|deferred|under way|application\(|sequence\(|elements\(/,
    );
  }
});

test("several unifiers are sibling branches", () => {
  const session = recorded("ends([^A, ^B]).", "ends([x])", { dialect: "listlog" });
  expect(drawing(session)().marks.map((mark) => textsOf(mark, "label").join(" "))).toEqual([
    "",
    "#1 A=[], B=[x]",
    "#1 A=[x], B=[]",
  ]);
  expect(plainText(session.viewer.snapshot(2).sentence)).toContain(
    "have a unifier: A = [], B = [x]. CHP1 keeps the search for more.",
  );
});

test("Unify brackets what a sequence took, and finds a context's hole", () => {
  const setup = setupFrom({ program: "", query: "", dialect: "prholog" });
  const { nodes, pairings } = unifyTexts(
    ["f(a, g(b, c))", "c_C(g(s_X))"],
    setup,
    { isCanonical: false, occursCheck: true },
    0,
  );
  const labels = (ids) => ids.map((id) => nodes[id].label);
  expect([labels(pairings[0].context.ids), nodes[pairings[0].context.hole].label]).toEqual([["f", "a"], "g"]);
  expect(labels(pairings[1].taken.ids)).toEqual(["b", "c"]);
});

test.each([
  ["prolog", "top(X:XS, X) :- .", "logpro"],
  ["prolog", "top([X, ^_], X).", "listlog"],
  ["swi", "top :: (i_X, s_) ==> i_X.", "prholog"],
  ["logpro", "top([X|_], X).", "prolog"],
  ["prolog", "small(X) :- X <= 3.", null],
])("in %s, %s gets the offer %s", (dialect, program, offer) => {
  expect(runToEnd(outlineOf(setupFrom({ program, query: "", dialect }))).suggestion?.dialect ?? null).toBe(
    offer,
  );
});
