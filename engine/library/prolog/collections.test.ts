import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { forAll, outcome, queries } from "../../testing.ts";

describe("sets and pairs", () => {
  queries(String.raw`
    ord_union([a,d], [b,d], U), ord_subtract(U, [a], S)  ==>  U=[a,b,d] S=[b,d]
    group_pairs_by_key([a-1,a-2,b-3], G)  ==>  G=[a-[1,2],b-[3]]
    nth1(I, L, x, [a])  ==>  I=1 L=[x,a] | I=2 L=[a,x]
    random_permutation([1,2,3], _P), msort(_P, L)  ==>  L=[1,2,3]
  `);
});

test("an assoc holds the keys that were put in and not taken out", () => {
  const program =
    "put(K, A, B) :- put_assoc(K, A, v, B). take(K, A, B) :- del_assoc(K, A, _, B) -> true ; B = A.";
  const keys = fc.array(fc.nat(30), { maxLength: 40 });
  forAll(
    fc.tuple(keys, keys),
    ([put, taken]) => {
      const left = [...new Set(put)].filter((key) => !taken.includes(key)).sort((a, b) => a - b);
      const query = `foldl(put, [${put}], t, _A), foldl(take, [${taken}], _A, _B), assoc_to_keys(_B, L)`;
      expect(outcome(query, { program })).toBe(`L=[${left}]`);
    },
    50,
  );
});

test("random numbers depend on the seed alone", () => {
  const draw = (seed) => outcome("X is random(1000000)", { seed });
  expect(draw(7)).toBe(draw(7));
  expect(draw(7)).not.toBe(draw(8));
});
