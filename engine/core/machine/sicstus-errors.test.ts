import { describe, expect, test } from "vitest";
import { run } from "../../index.ts";
import { plainText } from "../../session/prose.ts";
import { outcome, recorded } from "../../testing.ts";

const detailOf = (goal, options) => outcome(`catch((${goal}), error(_, D), true)`, options).slice(2);

describe("the second argument of an error names the goal and the argument", () =>
  test.each([
    ["1 < _", "instantiation_error(1<_A,2)"],
    ["atom_length(_, 1)", "instantiation_error(atom_length(_A,1),1)"],
    ["atom_length(a, b)", "type_error(atom_length(a,b),2,integer,b)"],
    ["_ is 1 + two", "type_error(_A is 1+two,2,evaluable,two/0)"],
    ["op(1201, xfx, a)", "domain_error(op(1201,xfx,a),1,operator_priority,1201)"],
    ["_ is 1 // 0", "evaluation_error(_A is 1//0,2,zero_divisor,0)"],
    ["char_code(_, -1)", "representation_error(char_code(_A,-1),2,character_code)"],
    ["open(f, read, s)", "uninstantiation_error(open(f,read,s),3,s)"],
    ["zork(1)", "existence_error(zork(1),0,procedure,zork/1,0)"],
    ["asserta(atom(_))", "permission_error(asserta(atom(_A)),modify,static_procedure,atom/1,0)"],
    ["length(_, 2000000000)", "resource_error(length(_A,_B),memory)"],
    ["must_be(atom, 1)", "type_error(0,0,atom,1)"],
  ])("%s", (goal, detail) => expect(detailOf(goal)).toBe(detail)));

test("compiled code names the same goal", () => {
  const program = "up(N, X) :- M is N + 1, ( M < 5000 -> up(M, X) ; _ is M * X ).";
  expect(detailOf("up(0, a)", { program })).toBe("type_error(_A is 5000*a,2,evaluable,a/0)");
});

test("the message names them too, and the SWI dialect keeps its own form", () => {
  expect(run({ program: "", query: "X is Y + 1" }).message).toMatch(/argument 2 of _A is _B\+1\.$/);
  expect(detailOf("_ is _ + 1", { dialect: "swi" })).toBe("context((is)/2,_A)");
});

test.each([
  ["sign(N, S) :- N > 0, !, S = 1.\nsign(_, 0).", "prolog", 1],
  ["sign(N, 1) :- N > 0, !.\nsign(_, 0).", "prolog", 0],
  ["sign(N, S) :- S = 1, !, N > 0.\nsign(_, 0).", "prolog", 0],
  ["sign(N, S) :- N > 0, !, S = 1.\nsign(_, 0).", "swi", 0],
])("of the choice points of %s in %s, a real system avoids %i", (program, dialect, count) => {
  const { viewer, record } = recorded(program, "sign(3, S)", { dialect });
  expect(viewer.cost.view(0, record.length).whole).toMatchObject({ pushes: 1, avoided: count });
  expect(plainText(viewer.snapshot(2).sentence).includes("avoids")).toBe(count > 0);
});

test.each([
  ["+wet -rain.\n+cold -snow.", ["operator-defined"]],
  ["a /\\ b :- true.", ["operator-defined"]],
  ["dynamic seen/1.", ["operator-defined"]],
  ["mod(a, b).\n:- op(200, xfx, ^).\na ^ b.", []],
])("%s draws %j", (program, codes) =>
  expect(run({ program, query: "true" }).diagnostics.map(({ code }) => code)).toEqual(codes),
);
