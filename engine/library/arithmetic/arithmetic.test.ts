import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { forAll, outcome, queries } from "../../testing.ts";

describe("evaluation", () =>
  queries(String.raw`
    X is 6/3, Y is 3**2, Z is 3^2                     ==> X=2.0 Y=9.0 Z=9
    X is -9 // 2, Y is -9 div 2                       ==> X=-4 Y=-5
    X is -9 rem 4, Y is -9 mod 4                      ==> X=-1 Y=3
    X is 9007199254740991 + 2                         ==> X=9007199254740993
    X is 2^70 - 2^70 + 1, X == 1                      ==> X=1
    X is 0 * -5, X == 0                               ==> X=0
    X is round(-2.5), Y is truncate(1.0e20)           ==> X=-2 Y=100000000000000000000
    X is 1 << 40, Y is -5 >> 1, Z is \ 5              ==> X=1099511627776 Y=-3 Z=-6
    X is max(2, 2.5) + gcd(12, 18) + "a"              ==> X=105.5
    2 =:= 2.0, 2^60 < 2^60 + 1                        ==> yes
    X is 1 / 0                                        ==> evaluation_error(zero_divisor)
    X is sqrt(-1)                                     ==> evaluation_error(undefined)
    X is 1.0e308 * 10                                 ==> evaluation_error(float_overflow)
    X is 2.0 mod 2                                    ==> type_error(integer,2.0)
    X is 2 ^ -1                                       ==> type_error(float,2)
    X is Y + 1                                        ==> instantiation_error
    X is half(4)                                      ==> type_error(evaluable,half/1)
    X is 7^(10^10)                                    ==> resource_error(memory)
    _E = _E + 1, catch(_ is _E, error(type_error(T, _), _), true)  ==> T=acyclic_term
    between(2, 4, N)                                  ==> N=2 | N=3 | N=4
    succ(X, 4), plus(X, Y, 10)                        ==> X=3 Y=7
  `));

test("an expression can be deeper than the host's stack", () => {
  expect(outcome(`X is 0${"+1".repeat(50_000)}`)).toBe("X=50000");
});

test("integers agree with bigint on both sides of the safe range", () => {
  const integers = fc.oneof(
    ...[8n, 33n, 54n, 90n].map((bits) => fc.bigInt({ min: -(2n ** bits), max: 2n ** bits })),
  );
  forAll(fc.tuple(integers, integers.filter(Boolean)), ([a, b]) => {
    const expected = [a + b, a - b, a * b, a / b, a % b, ((a % b) + b) % b, a & b, a | b];
    const goals = ["+", "-", "*", "//", "rem", "mod", "/\\", "\\/"].map(
      (op, i) => `${expected[i]} is (${a}) ${op} (${b})`,
    );
    expect(outcome(goals.join(", "))).toBe("yes");
  });
});
