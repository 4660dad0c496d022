// Whatever a fragment holds, it opens or is refused with a LinkError. RUNS=100000 searches for longer.

import fc from "fast-check";
import { strFromU8, strToU8, zlibSync } from "fflate";
import * as v from "valibot";
import { expect, test } from "vitest";
import { fragmentOf, LinkError, MAX_LINK_BYTES } from "../../../engine/session/files/link.ts";
import { readFragment } from "./link.ts";
import { SharedSchema } from "./workspace.ts";

const SEARCH = { seed: 20261221, numRuns: Number(process.env.RUNS ?? 300) };
const SHARED = v.parse(SharedSchema, { program: "p(é).\n".repeat(20), query: "p(X)" });

const holding = (bytes: Uint8Array) => `#v=1&s=${encodeURIComponent(btoa(strFromU8(bytes, true)))}`;
const packing = (text: string) => holding(zlibSync(strToU8(text)));

function opened(fragment: string) {
  try {
    return readFragment(fragment);
  } catch (error) {
    if (error instanceof LinkError) return "refused";
    throw error;
  }
}

test("a damaged link is refused, or opens unchanged", () => {
  const link = fragmentOf(SHARED);
  const damage = fc.property(
    fc.nat(link.length),
    fc.nat(4),
    fc.string({ maxLength: 3 }),
    (at, length, insert) => {
      expect([SHARED, "refused"]).toContainEqual(
        opened(link.slice(0, at) + insert + link.slice(at + length)),
      );
    },
  );
  fc.assert(damage, SEARCH);
});

test("nothing but a LinkError is thrown", () => {
  const field = fc.constantFrom(...Object.keys(SHARED), "__proto__");
  const fragments = fc.oneof(
    fc.string({ unit: "binary" }).map((text) => `#v=1&s=${text}`),
    fc
      .uint8Array({ maxLength: 200, size: "max" })
      .map((bytes) => holding(Uint8Array.of(0x78, 0x9c, ...bytes))),
    fc.json().map(packing),
    fc
      .tuple(field, fc.jsonValue())
      .map(([key, value]) => packing(JSON.stringify({ ...SHARED, [key]: value }))),
  );
  fc.assert(
    fc.property(fragments, (fragment) => void opened(fragment)),
    SEARCH,
  );
});

test("a link that is vast or deeply nested is refused", () => {
  expect(opened(packing(" ".repeat(2 * MAX_LINK_BYTES)))).toBe("refused");
  expect(opened(packing("[".repeat(100_000) + "]".repeat(100_000)))).toBe("refused");
});
