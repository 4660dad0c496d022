import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { run, steps } from "../../index.ts";
import { setupFrom } from "../../session/options.ts";
import { declaredWorld } from "../../session/outline.ts";
import { runToEnd } from "../../session/pausable.ts";
import { forAll, outcome, queries } from "../../testing.ts";
import { listlog } from "./index.ts";

const dialect = "listlog";
const program = "halves([^H, ^H], H). turn([X, ^T], [^T, X]). cut([^A, ^B], A, B) :- A \\= [], !.";

describe("LISTLOG", () => {
  queries(
    String.raw`
    ? halves([x,y,x,y], H) and not halves([x], _)  ==>  H=[x,y]
    turn(L, [b,c,a])  ==>  L=[a,b,c]
    cut([p,q], A, B)  ==>  A=[p] B=[q]
    member(x, L), member(y, L)  ==>  L=[^_A,x,^_B,y,^_C] | L=[^_A,y,^_B,x,^_C]
    [^A, ^B] = [^C, ^D]  ==>  B=[^_A,^D] C=[^A,^_A] | A=[^C,^_A] D=[^_A,^B]
    [^X, e] = [^Y, ^Z]  ==>  Y=[^X,e] Z=[] | X=[^Y,^_A] Z=[^_A,e]
    L = [^X], X = atom  ==>  no
    X = [a, ^X]  ==>  no
    A = [2], msort([3, ^A, 1], [^_, Max]), write([^A, ^A])  ==>  A=[2] Max=3 > [2,2]
    length([^A, z], 2)  ==>  A=[_A]
  `,
    { program, dialect },
  );

  test("a unification without end meets the step limit", () => {
    expect(outcome("[p, ^X] = [^X, q]", { dialect, maxSteps: 5000 })).toBe("limit");
  });

  test("further unifiers are an entry on ChPSt, and S4 returns to S3", () => {
    const rows = steps({ program: "in([^_, X, ^_], X).", query: "in([a,b], X)", dialect }).steps;
    expect(rows.map(({ step }) => step).join(" ")).toBe("S1 S3 S1 S6 S4 S3 S1 S6 S4 S7");
    expect(rows[1].stack[0].alternatives).toEqual(["in/2#1+"]);
  });

  test("the translation runs as Prolog, with the same answers", () => {
    const translation = listlog.toProlog(runToEnd(declaredWorld(setupFrom({ program, query: "", dialect }))));
    const query = "halves([x,y,x,y], _H), turn(_H, _T), cut(_T, _A, _), flat(_A, A)";
    expect(run({ program: translation, query })).toMatchObject({ answers: [{ A: "[y]" }], diagnostics: [] });
  });
});

const isSegment = (item) => item.startsWith("^");
const patterns = fc.array(fc.constantFrom("a", "b", "E", "^X", "^Y", "^Z"), { maxLength: 4 });
const words = (length) =>
  length === 0
    ? [[]]
    : [
        [],
        ...words(length - 1).flatMap((word) => [
          ["a", ...word],
          ["b", ...word],
        ]),
      ];

/** Tries every value of every variable. */
function bruteForce(equations, longest) {
  const names = [...new Set(equations.flat(2).filter((item) => !"ab".includes(item)))];
  const spell = (items, values) => items.flatMap((item) => values[item] ?? item).join();
  return names
    .reduce(
      (all, name) =>
        all.flatMap((values) =>
          (isSegment(name) ? words(longest) : ["a", "b"]).map((value) => ({ ...values, [name]: value })),
        ),
      [{}],
    )
    .filter((values) => equations.every(([left, right]) => spell(left, values) === spell(right, values)))
    .map((values) =>
      names
        .map((name) => `${name.replace("^", "")}=${isSegment(name) ? `[${values[name]}]` : values[name]}`)
        .sort()
        .join(" "),
    )
    .sort();
}

function answersTo(query) {
  const { answers, end } = run({ program: "", query, dialect, maxSteps: 1e6 });
  expect(end).toBe("done");
  return answers
    .map((answer) =>
      Object.entries(answer)
        .map((binding) => binding.join("="))
        .sort()
        .join(" "),
    )
    .sort();
}

test("against a ground list it finds what brute force finds, each once", () => {
  const subjects = fc.array(fc.constantFrom("a", "b"), { maxLength: 3 });
  forAll(fc.tuple(patterns, subjects, patterns, subjects), ([p, s, q, t]) =>
    expect(answersTo(`f([[${p}]], [${t}]) = f([[${s}]], [${q}])`)).toEqual(
      bruteForce(
        [
          [p, s],
          [q, t],
        ],
        3,
      ),
    ),
  );
});

test("between two open lists, the unifiers cover what brute force finds", () => {
  const others = fc.shuffledSubarray(["a", "b", "^U", "^V"], { maxLength: 3 });
  forAll(
    fc.tuple(fc.shuffledSubarray(["a", "b", "^X", "^Y"], { maxLength: 3 }), others),
    ([left, right]) => {
      const short = [...left, ...right]
        .filter(isSegment)
        .map((name) => `, member(${name.slice(1)}, [${words(2).map((word) => `[${word}]`)}])`);
      expect([...new Set(answersTo(`[${left}] = [${right}]${short.join("")}`))]).toEqual(
        bruteForce([[left, right]], 2),
      );
    },
    100,
  );
});

describe("the paper's own names", () =>
  queries(
    `
    unify([^_, X], [a, b])            ==>  X=b
    wish(W)                           ==>  W=if_only spring
    operator(plus, left, N)           ==>  N=1`,
    {
      dialect: "listlog",
      program: "operator(if_only, fx, 300).\nwish(if_only spring).\noperator(plus, left, 1).",
    },
  ));
