import { expect, test } from "vitest";
import { queriesIn } from "./queries.ts";

test("reads the queries of an examples comment, however they are laid out", () => {
  const program =
    "p(1.5).\n/** <examples>\r\n?- p(X).  % one\r\n?- p(X),\n   X > 1.0.\nSome words.\n?- p(2)\n*/\n% ?- no.";
  expect(queriesIn(program)).toEqual(["p(X)", "p(X), X > 1.0", "p(2)"]);
  expect(queriesIn("/* ?- p(X). */")).toEqual([]);
});
