// Random Datalog programs, against a naive bottom-up evaluation.

import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../testing.ts";
import { inEveryReducer } from "./testing.ts";

const RUNS = Number(process.env.RUNS ?? 250);
const VALUES = [0, 1, 2, 3];
const VARIABLES = ["X", "Y", "Z"];
/** p0 and p1 are the lower stratum, and only the others may negate them. */
const PREDICATES = 4;

const value = fc.constantFrom(...VALUES);
const argument = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...VARIABLES) },
  { weight: 1, arbitrary: value },
);
const atomOf = (names) => fc.record({ name: fc.constantFrom(...names), args: fc.tuple(argument, argument) });

const rule = fc.nat(PREDICATES - 1).chain((level) =>
  fc.record({
    head: atomOf([`p${level}`]),
    body: fc.array(atomOf(level < 2 ? ["e", "e", "p0", "p1"] : ["e", "p0", "p2", "p2", "p3", "p3"]), {
      minLength: 1,
      maxLength: 3,
    }),
    negated: level < 2 ? fc.constant(null) : fc.option(atomOf(["p0", "p1"]), { freq: 2 }),
    negation: fc.constantFrom("tnot", "\\+"),
  }),
);

const written = ({ name, args }) => `${name}(${args})`;

function textOf({ rules, edges }) {
  const clauses = rules.map(({ head, body, negated, negation }) => {
    const bound = new Set(body.flatMap(({ args }) => args));
    const loose = new Set(
      [...head.args, ...(negated?.args ?? [])].filter((arg) => VARIABLES.includes(arg) && !bound.has(arg)),
    );
    const goals = [...body.map(written), ...[...loose].map((name) => `between(0, 3, ${name})`)];
    return `${written(head)} :- ${[...goals, ...(negated ? [`${negation}(${written(negated)})`] : [])]}.`;
  });
  const facts = edges.map((pair) => `e(${pair}).`);
  return [":- table p0/2, p1/2, p2/2, p3/2.", ":- dynamic e/2.", ...clauses, ...facts].join("\n");
}

function modelOf({ rules, edges }) {
  const model = new Set(edges.map((pair) => `e(${pair})`));
  const assignments = VALUES.flatMap((X) => VALUES.flatMap((Y) => VALUES.map((Z) => ({ X, Y, Z }))));
  for (const stratum of [/p[01]/, /p[23]/]) {
    for (let size = -1; size !== model.size;) {
      size = model.size;
      for (const { head, body, negated } of rules.filter(({ head }) => stratum.test(head.name)))
        for (const assignment of assignments) {
          const ground = ({ name, args }) =>
            written({ name, args: args.map((arg) => assignment[arg] ?? arg) });
          if (body.every((each) => model.has(ground(each))) && !(negated && model.has(ground(negated))))
            model.add(ground(head));
        }
    }
  }
  return model;
}

/** Without some rules like these, most models would be empty. */
const BASES = ["p0", "p2", "p3"].map((name) => ({
  head: { name, args: ["X", "Y"] },
  body: [{ name: "e", args: name === "p3" ? ["Y", "X"] : ["X", "Y"] }],
}));

const cases = fc.record({
  rules: fc
    .tuple(
      fc.array(rule, { minLength: 5, maxLength: 10 }),
      fc.array(fc.nat(12), { minLength: 3, maxLength: 3 }),
    )
    .map(([rules, places]) => places.reduce((all, place, i) => all.toSpliced(place, 0, BASES[i]), rules)),
  edges: fc.array(fc.tuple(value, value), { minLength: 2, maxLength: 6 }),
  questions: fc.array(
    fc.record({
      name: fc.constantFrom("p0", "p1", "p2", "p3"),
      args: fc.tuple(fc.oneof(value, fc.constant("_A")), fc.oneof(value, fc.constantFrom("_A", "_B", "_B"))),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  recordedSteps: fc.integer({ min: 1, max: 300 }),
});

test("each call gives just the facts of the least model, once each, in both reducers", () => {
  let facts = 0;
  forAll(
    cases,
    (each) => {
      const model = [...modelOf(each)].sort();
      const goals = each.questions.map(written);
      const query = goals.map((goal, i) => `findall(${goal}, ${goal}, _L${i}), msort(_L${i}, S${i})`).join();
      const expected = goals.map((goal, i) => {
        const pattern = goal
          .replace("(", "\\(")
          .replace(")", "\\)")
          .replace("_A", "(\\d)")
          .replace("_A", "\\1")
          .replace("_B", "\\d");
        const matching = model.filter((fact) => new RegExp(pattern).test(fact));
        facts += matching.length;
        return [`S${i}`, `[${matching}]`];
      });
      const [plain, ...others] = inEveryReducer({ program: textOf(each), query }, each.recordedSteps);
      expect(plain).toMatchObject({ end: "done", answers: [Object.fromEntries(expected)] });
      for (const other of others) expect(other).toEqual(plain);
    },
    RUNS,
  );
  expect(facts).toBeGreaterThan(RUNS);
}, 600_000);

test("min gives the distances of Floyd and Warshall, however the recursion is written", () => {
  const node = fc.nat(5);
  const roads = fc.array(fc.tuple(node, node, fc.nat(9)), { minLength: 3, maxLength: 14 });
  const bodies = ["d(X, Z, A), road(Z, Y, B)", "road(X, Z, A), d(Z, Y, B)", "d(X, Z, A), d(Z, Y, B)"];
  forAll(
    fc.tuple(roads, fc.constantFrom(...bodies), fc.boolean()),
    ([roads, body, isBaseFirst]) => {
      const towns = [0, 1, 2, 3, 4, 5];
      const best = towns.map(() => towns.map(() => Infinity));
      for (const [a, b, cost] of roads) best[a][b] = Math.min(best[a][b], cost);
      for (const k of towns)
        for (const a of towns)
          for (const b of towns) best[a][b] = Math.min(best[a][b], best[a][k] + best[k][b]);
      const clauses = ["d(X, Y, C) :- road(X, Y, C).", `d(X, Y, C) :- ${body}, C is A+B.`];
      const program = `:- table d(_, _, min). ${(isBaseFirst ? clauses : clauses.toReversed()).join(" ")}
        ${roads.map((road) => `road(${road}).`).join(" ")}`;
      const query = "findall(_X-_Y-_C, (between(0, 5, _X), d(_X, _Y, _C)), _L), msort(_L, S)";
      const all = best.flatMap((row, a) =>
        row.flatMap((cost, b) => (cost < Infinity ? [`${a}-${b}-${cost}`] : [])),
      );
      for (const result of inEveryReducer({ program, query }))
        expect(result.answers).toEqual([{ S: `[${all}]` }]);
    },
    Math.ceil(RUNS / 4),
  );
}, 600_000);
