// Firefox and WebKit refuse an integer of more than 2^20 bits. Here BigInt is made to refuse what would need one.

import { beforeAll, expect, test, vi } from "vitest";
import { run } from "../index.ts";
import { outcome } from "../testing.ts";

const MESSAGE = "The integer has more digits than this browser allows.";

beforeAll(() => {
  const original = BigInt;
  vi.stubGlobal("BigInt", (value) => {
    // A number this large is only used as a shift or an exponent in these tests.
    if (typeof value === "number" ? value >= 2 ** 20 : value.length > 315_652)
      throw new RangeError("BigInt is too large to allocate");
    return original(value);
  });
});

test("the longest integer that the host allows can be made", () =>
  expect(outcome("_X is 1 << 1048575, Y is _X >> 1048574")).toBe("Y=2"));

test("a longer one raises an error that can be caught, and that names the cause", () => {
  expect(outcome("catch(_ is 1 << 1048576, error(E, _), true)")).toBe("E=resource_error(memory)");
  expect(run({ program: "", query: "X is 1 << 1048576" }).message).toBe(MESSAGE);
});

test("the text of a longer one raises that error too, and does not pass for something else", () =>
  expect(outcome(`atom_number('${"9".repeat(400_000)}', _)`)).toBe("resource_error(memory)"));

test.each(["prolog", "logpro"])(
  "in the text of a %s program, a longer one is reported at its place",
  (dialect) => {
    const { diagnostics } = run({ program: `q(1).\np(${"9".repeat(400_000)}).`, query: "q(X)", dialect });
    expect(diagnostics).toMatchObject([{ line: 2, column: 3, message: expect.stringContaining(MESSAGE) }]);
  },
);
