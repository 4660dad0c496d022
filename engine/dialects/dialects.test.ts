import { expect, test } from "vitest";
import { outcome } from "../testing.ts";

test.each([
  [`X is 6/3`, `X=2.0`, `X=2`],
  [`X is 2**4`, `X=16.0`, `X=16`],
  [`X is 2^(-1)`, `type_error(float,2)`, `X=0.5`],
  [`X is round(-2.5)`, `X=-2`, `X=-3`],
  [`X = "hi"`, `X=[104,105]`, `X="hi"`],
  [`msort([1, 2.5], L)`, `L=[2.5,1]`, `L=[1,2.5]`],
  [`functor([a], N, _)`, `N='.'`, `N='[|]'`],
  [`atom([])`, `yes`, `no`],
  [`atom_length(123, N)`, `type_error(atom,123)`, `N=3`],
  [`prefix([a], [a,b])`, `no`, `yes`],
])("%s gives %s in Prolog and %s in SWI", (query, inProlog, inSwi) => {
  expect([outcome(query), outcome(query, { dialect: "swi" })]).toEqual([inProlog, inSwi]);
});
