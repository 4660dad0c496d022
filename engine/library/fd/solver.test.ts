// Each constraint against a definition of it in plain JavaScript, over every assignment from small domains.

import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../index.ts";
import { forAll } from "../../testing.ts";
import { Domain } from "./domain.ts";

const RUNS = Number(process.env.RUNS ?? 60);
const NAMES = ["A", "B", "C", "D"];
const program = ":- use_module(library(clpfd)).";

/** A text, and what it means for values of the variables. An expression without a value is undefined. */
const variable = fc.nat(3).map((i) => [NAMES[i], (values) => values[i]]);
const number = fc.integer({ min: -3, max: 4 }).map((n) => [`(${n})`, () => n]);
const leaf = fc.oneof(variable, variable, variable, number);
const listOf = (item, minLength, maxLength = minLength) =>
  fc
    .array(item, { minLength, maxLength })
    .map((items) => [`[${items.map(([text]) => text)}]`, (v) => items.map(([, value]) => value(v))]);

function applying(table, ...operands) {
  return fc
    .tuple(fc.constantFrom(...Object.entries(table)), ...operands)
    .map(([[shape, meaning], ...parts]) => {
      const texts = parts.map(([text]) => text);
      return [
        `(${shape.replace(/@(\d)/g, (_, i) => texts[i])})`,
        (v) => meaning(...parts.map(([, value]) => value(v))),
      ];
    });
}

const strict = (table, otherwise) =>
  Object.fromEntries(
    Object.entries(table).map(([shape, f]) => [
      shape,
      (a, b) => (a === undefined || (b === undefined && shape.includes("@1")) ? otherwise : f(a, b)),
    ]),
  );
const over = (f) => (a, b) => (b === 0 ? undefined : f(a, b) + 0);
const OPERATIONS = strict({
  "@0 + @1": (a, b) => a + b,
  "@0 - @1": (a, b) => a - b,
  "@0 * @1": (a, b) => a * b + 0,
  "@0 // @1": over((a, b) => Math.trunc(a / b)),
  "@0 div @1": over((a, b) => Math.floor(a / b)),
  "@0 mod @1": over((a, b) => a - b * Math.floor(a / b)),
  "@0 rem @1": over((a, b) => a % b),
  "min(@0, @1)": Math.min,
  "max(@0, @1)": Math.max,
  "abs(@0)": (a) => Math.abs(a),
  "-(@0)": (a) => 0 - a,
});
const POWER = strict({ "@0 ^ @1": (a, b) => (b < 0 && Math.abs(a) !== 1 ? undefined : a ** b) });
const RELATIONS = {
  "#=": (a, b) => a === b,
  "#\\=": (a, b) => a !== b,
  "#<": (a, b) => a < b,
  "#=<": (a, b) => a <= b,
  "#>": (a, b) => a > b,
  "#>=": (a, b) => a >= b,
};
const related = (shape, meaning) =>
  Object.fromEntries(
    Object.entries(RELATIONS).map(([name, holds]) => [
      shape.replace("R", name),
      (...parts) => meaning(holds, ...parts),
    ]),
  );

const simple = fc.oneof(leaf, applying(OPERATIONS, leaf, leaf), applying(POWER, leaf, leaf));
const expression = fc.oneof(simple, applying(OPERATIONS, simple, simple));
const comparing = (side) =>
  applying(
    strict(
      related("@0 R @1", (holds, a, b) => holds(a, b)),
      false,
    ),
    side,
    side,
  );
const CONNECTIVES = {
  "@0 #/\\ @1": (p, q) => p && q,
  "@0 #\\/ @1": (p, q) => p || q,
  "@0 #==> @1": (p, q) => !p || q,
  "@0 #<== @1": (p, q) => p || !q,
  "@0 #<==> @1": (p, q) => p === q,
  "@0 #\\ @1": (p, q) => p !== q,
  "#\\ @0": (p) => !p,
};
const atomic = fc.oneof(
  comparing(simple),
  applying({ "@0 in (0..1) \\/ {3}": (x) => [0, 1, 3].includes(x) }, leaf),
);
const formula = fc.oneof(atomic, applying(CONNECTIVES, atomic, atomic));

const sum = (xs) => xs.reduce((a, b) => a + b, 0);
const areDistinct = (xs) => new Set(xs).size === xs.length;
const isPermutation = (xs) => areDistinct(xs) && xs.every((x) => x >= 1 && x <= xs.length);
const tally = (xs, value) => xs.filter((x) => x === value).length;
const order = (xs, ys) => xs.map((x, i) => x - ys[i]).find((gap) => gap !== 0) ?? 0;
const areApart = (a, m, b, n) => a + m <= b || b + n <= a;
const isCircuit = (xs) =>
  isPermutation(xs) &&
  new Set(xs.map((_, n) => xs.slice(0, n).reduce((at) => xs[at - 1], 1))).size === xs.length;
const [two, three, list] = [listOf(leaf, 2), listOf(leaf, 3), listOf(leaf, 1, 4)];

const CONSTRAINTS = {
  arithmetic: comparing(expression),
  reification: fc.oneof(
    applying(CONNECTIVES, formula, formula),
    applying(
      {
        "@0 #<==> _T, _T #= @1": (p, b) => Number(p) === b,
        "#\\ _T #<==> @0, _T = @1": (p, b) => Number(!p) === b,
      },
      formula,
      variable,
    ),
  ),
  distinct: applying(
    { "all_different(@0)": areDistinct, "all_distinct(@0)": areDistinct },
    fc.oneof(list, fc.constant(["[A,B,C,D]", (v) => v])),
  ),
  sums: applying(
    {
      ...related("sum(@0, R, @1)", (holds, xs, y) => holds(sum(xs), y)),
      ...related("scalar_product([2,-4,6], @0, R, @1)", (holds, [a, b, c], y) =>
        holds(2 * a - 4 * b + 6 * c, y),
      ),
      ...related("count(1, @0, R, @1)", (holds, xs, y) => holds(tally(xs, 1), y)),
    },
    three,
    leaf,
  ),
  lists: applying(
    {
      "element(@1, @0, @2)": (xs, i, x) => xs[i - 1] === x,
      "minimum(@1, @0)": (xs, x) => Math.min(...xs) === x,
      "maximum(@1, @0)": (xs, x) => Math.max(...xs) === x,
      "nvalue(@1, @0)": (xs, n) => new Set(xs).size === n,
      "global_cardinality(@0, [0-@1, 1-@2, 2-_])": (xs, m, n) =>
        xs.every((x) => x >= 0 && x <= 2) && tally(xs, 0) === m && tally(xs, 1) === n,
      "chain(@0, #=<)": (xs) => xs.every((x, i) => i === 0 || xs[i - 1] <= x),
      "automaton(@0, _, @0, [source(s), sink(s)], [arc(s,0,s), arc(s,1,t), arc(t,1,s,[K+1]), arc(t,2,t)], [K], [0], [@1])":
        (xs, n) => /^(0|12*1)*$/.test(xs.join("")) && tally(xs, 1) === 2 * n,
      "zcompare(O, @1, @2), freeze(O, O \\== (<))": (_, a, b) => a >= b,
      "@1 = @2": (_, a, b) => a === b,
    },
    list,
    leaf,
    leaf,
  ),
  tours: fc.oneof(
    applying({ "circuit(@0)": isCircuit }, fc.oneof(three, fc.constant(["[A,B,C,D]", (v) => v]))),
    applying(
      { "assignment(@0, @1)": (xs, ys) => isPermutation(xs) && xs.every((x, i) => ys[x - 1] === i + 1) },
      two,
      two,
    ),
  ),
  tuples: applying(
    {
      "tuples_in([@0, @1], [[0,1], [1,1], [1,3], [2,0]])": (...tuples) =>
        tuples.every((each) => ["0,1", "1,1", "1,3", "2,0"].includes(`${each}`)),
      "table([@0], [[0..1, 2], [3, {0,1}]])": ([a, b]) =>
        (a >= 0 && a <= 1 && b === 2) || (a === 3 && b >= 0 && b <= 1),
      "lex_chain([@0, @1])": (xs, ys) => order(xs, ys) <= 0,
      "lex_chain([@0, @1], [op(#<)])": (xs, ys) => order(xs, ys) < 0,
      "serialized(@0, [2, 1])": ([a, b]) => areApart(a, 2, b, 1),
      "[_P,_Q] = @0, [_R,_S] = @1, disjoint2([r(_P,2,_Q,1), r(_R,1,_S,2)])": ([p, q], [r, s]) =>
        areApart(p, 2, r, 1) || areApart(q, 1, s, 2),
    },
    two,
    two,
  ),
  cumulative: applying(
    {
      "cumulative([task(@0,2,_,1,a), task(@1,@3,_,2,b), task(@2,1,_,1,c)], [limit(2)])": (a, b, c, d) =>
        d >= (isSicstus ? 0 : 1) && (d === 0 || (areApart(a, 2, b, d) && areApart(b, d, c, 1))),
    },
    leaf,
    leaf,
    leaf,
    leaf,
  ),
};

let isSicstus = false;
const domains = fc.array(fc.uniqueArray(fc.integer({ min: -3, max: 4 }), { minLength: 1, maxLength: 5 }), {
  minLength: 4,
  maxLength: 4,
});
const assignments = (all) =>
  all.reduce((rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])), [[]]);
const OPTIONS = [
  "[]",
  "[ff]",
  "[ffc,down]",
  "[min,bisect]",
  "[max,enum]",
  "[bisect,down]",
  "[median]",
  "[middle,max_regret]",
  "[min(A-B)]",
  "[max(C),min(D)]",
  "[assumptions(_)]",
];

test.each(Object.keys(CONSTRAINTS))("%s loses no solution and gives no false one", (kind) => {
  let solvable = 0;
  const cases = fc.record({
    all: domains,
    first: CONSTRAINTS[kind],
    second: fc.option(comparing(leaf), { freq: 2 }),
    isEarly: fc.boolean(),
    options: fc.constantFrom(...OPTIONS),
    dialect: fc.constantFrom("prolog", "swi"),
  });
  forAll(
    cases,
    ({ all, first, second, isEarly, options, dialect }) => {
      isSicstus = dialect === "prolog";
      const posted = [first, second].filter(Boolean);
      const parts = [all.map((values, i) => `${NAMES[i]} in {${values}}`), posted.map(([text]) => text)];
      const query = `${(isEarly ? parts.reverse() : parts).flat()}, labeling(${options}, [A,B,C,D])`;
      const { answers, end } = run({ program, query, dialect, maxSteps: 1e7 });
      const expected = assignments(all).filter((values) => posted.every(([, holds]) => holds(values)));
      expect([end, answers.map((answer) => `${NAMES.map((name) => answer[name])}`).sort()], query).toEqual([
        "done",
        expected.map(String).sort(),
      ]);
      solvable += Number(expected.length > 0);
    },
    kind === "arithmetic" || kind === "reification" ? 8 * RUNS : 3 * RUNS,
  );
  expect(solvable).toBeGreaterThan(0);
});

test("all_distinct leaves just the values that some solution has", () => {
  forAll(fc.tuple(domains, fc.constantFrom(1, 100)), ([given, spread]) => {
    const all = given.map((values) => values.map((value) => ((value + 3) % 5) * spread));
    const posting = all.map((values, i) => `_${NAMES[i]} in {${values}}`);
    const asking = NAMES.map((name) => `fd_set(_${name}, _S${name}), fdset_to_list(_S${name}, ${name})`);
    const { answers } = run({ program, query: `${posting}, all_distinct([_A,_B,_C,_D]), ${asking}` });
    const rows = assignments(all).filter(areDistinct);
    const supported = NAMES.map((name, i) => [name, `[${[...new Set(rows.map((row) => row[i]))].sort()}]`]);
    expect(answers).toEqual(rows.length > 0 ? [Object.fromEntries(supported)] : []);
  });
});

test("a domain behaves as a set, whether it is narrow, wide or vast", () => {
  const sets = fc.uniqueArray(fc.integer({ min: -25, max: 25 }), { maxLength: 30 });
  const offsets = fc.constantFrom(0n, 2n ** 53n, -(10n ** 30n));
  forAll(
    fc.tuple(sets, sets, fc.integer({ min: -26, max: 26 }), fc.nat(40), offsets),
    ([xs, ys, at, width, offset]) => {
      const moved = (n) =>
        Number.isSafeInteger(Number(BigInt(n) + offset)) ? Number(BigInt(n) + offset) : BigInt(n) + offset;
      const [a, b] = [xs, ys].map((values) => Domain.of(values.map(moved)));
      const same = (domain, values) => {
        expect([...domain.values()]).toEqual([...new Set(values)].sort((x, y) => x - y).map(moved));
        expect(domain.size).toBe(new Set(values).size);
      };
      same(
        a.intersect(b),
        xs.filter((x) => ys.includes(x)),
      );
      same(
        a.minus(b),
        xs.filter((x) => !ys.includes(x)),
      );
      same(Domain.union([a, b]), [...xs, ...ys]);
      same(
        a.without(moved(at)),
        xs.filter((x) => x !== at),
      );
      same(
        a.within(moved(at), moved(at + width)),
        xs.filter((x) => x >= at && x <= at + width),
      );
      same(
        a.negated().negated().moved(false, at),
        xs.map((x) => x + at),
      );
      expect(a.has(moved(at))).toBe(xs.includes(at));
    },
  );
});
