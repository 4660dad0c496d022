import { describe, expect, test } from "vitest";
import { run, steps } from "../../index.ts";
import { forAll, outcome, programs, queries } from "../../testing.ts";

const program = `
  size(s). size(m). size(l).
  smallest(S) :- size(S), !.
  smallest(none).
  either(S) :- ( size(S), ! ; S = other ).
  either(last).
  wrapped(S) :- size(S), call(!).
  given(G, S) :- size(S), G.
`;

describe("cut and control", () =>
  queries(
    String.raw`
    smallest(S)                                     ==> S=s
    size(A), smallest(B)                            ==> A=s B=s | A=m B=s | A=l B=s
    either(S)                                       ==> S=s
    wrapped(S)                                      ==> S=s | S=m | S=l
    given(!, S)                                     ==> S=s | S=m | S=l
    X = 1 ; fail ; X = 3                            ==> X=1 | X=3
    size(S) -> size(T) ; T = no                     ==> S=s T=s | S=s T=m | S=s T=l
    size(xl) -> T = yes                             ==> no
    (size(S), !, S = m) -> T = yes ; T = no         ==> T=no
    size(S) *-> true ; S = none                     ==> S=s | S=m | S=l
    size(xl) *-> true ; S = none                    ==> S=none
    \+ size(xl), \+ \+ X = 1                        ==> yes
    \+ (size(S), !, S = m)                          ==> yes
    findall(S, (size(S), !), L)                     ==> L=[s]
    findall(S-_, size(S), L)                        ==> L=[s-_A,m-_B,l-_C]
    G = size, call(G, m)                            ==> G=size
    call((write(a), 3))                             ==> type_error(callable,(write(a),3))
    shape(_)                                        ==> existence_error(procedure,shape/1)
  `,
    { program },
  ));

describe("exceptions", () =>
  queries(
    String.raw`
    catch((X = 1, throw(up(X))), up(Y), true)               ==> Y=1
    catch(catch(throw(b), a, R = inner), b, R = outer)      ==> R=outer
    catch(size(S), _, write(caught)), throw(late)           ==> late
    catch((size(S), (S = m -> throw(S) ; true)), B, true)   ==> S=s | B=m
    catch(findall(_, throw(x), _), x, true)                 ==> yes
    catch(_, error(E, _), true)                             ==> E=instantiation_error
    catch(throw(a), _, 7)                                   ==> type_error(callable,7)
  `,
    { program },
  ));

const listing = (query, options) =>
  steps({ program, query, ...options }).steps.map(({ step, clause, goal, stack }) =>
    [step, clause, `<${goal}>`, ...stack.map(({ alternatives }) => `[${alternatives}]`)]
      .filter(Boolean)
      .join(" "),
  );

describe("steps", () => {
  test("an entry is popped when one alternative is left", () => {
    expect(listing("size(l)", { select: "all" })).toEqual([
      "S1 <size(l),answer>",
      "S2 <size(l),answer> [size/1#1,size/1#2,size/1#3]",
      "S3 size/1#1 <size(l),answer> [size/1#1,size/1#2,size/1#3]",
      "S4 <size(l),answer> [size/1#2,size/1#3]",
      "S3 size/1#2 <size(l),answer> [size/1#2,size/1#3]",
      "S4 <size(l),answer>",
      "S3 size/1#3 <answer>",
      "S1 <answer>",
      "S6 <answer>",
      "S4 <>",
      "S7 <>",
    ]);
  });

  test("a condition of tests pushes no entry", () => {
    expect(listing("1 < 2 -> X = a ; X = b")[1]).toBe("S5 <X=a,answer(X)>");
  });

  test("any other condition is a branch, shown in the student's own text", () => {
    expect(listing("size(m) -> X = a ; X = b")[2]).toBe("S3 ;#1 <(size(m) -> X=a),answer(X)> [;#1,;#2]");
  });

  test("a library predicate is one step, and leaves no entry after its last solution", () => {
    expect(listing("member(X, [a,b]), fail").filter((line) => !line.startsWith("S1"))).toEqual([
      "S5 <fail,answer(a)> [member/2]",
      "S5 <fail,answer(a)> [member/2]",
      "S4 <member(X,[a,b]),fail,answer(X)>",
      "S5 <fail,answer(b)>",
      "S5 <fail,answer(b)>",
      "S4 <>",
      "S7 <>",
    ]);
  });

  test("the goals that a library predicate calls are shown in full", () => {
    expect(listing("maplist(size, [l,s])").slice(1, 4)).toEqual([
      "S5 <size(l),maplist(size,[s]),answer>",
      "S1 <size(l),maplist(size,[s]),answer>",
      "S3 size/1#3 <maplist(size,[s]),answer>",
    ]);
  });

  test("a query may end in its own answer", () => {
    expect(listing("size(S), answer(got(S))")[0]).toBe("S1 <size(S),answer(got(S))>");
  });
});

test("the three ways to select candidates give the same answers", () => {
  forAll(programs, (program) => {
    const [all, ...others] = ["all", "first-argument", "unifiable"].map((select) =>
      outcome("p2(A, B)", { program, select }),
    );
    expect(others).toEqual([all, all]);
  });
});

describe("memory", () => {
  test("a long deterministic loop runs to its end", () => {
    const program = "down(0) :- !.\ndown(N) :- pick(M, N), !, down(M).\npick(M, N) :- M is N-1.\npick(0, _).";
    expect(run({ program, query: "down(300000)" }).answers).toEqual([{}]);
  });

  test("sweeping the trail keeps what backtracking needs", () => {
    const program = "burn(0) :- !.\nburn(N) :- (M is N-1 ; M = 0), !, burn(M).";
    expect(outcome("(X = 1 ; true), (Y = 2 ; true), burn(30000)", { program, maxSteps: 1e7 })).toBe(
      "X=1 Y=2 | X=1 | Y=2 | yes",
    );
  });

  test("a term that grows without end raises an error that can be caught", () => {
    const program = "hoard(Ts) :- functor(T, f, 20000), hoard([T|Ts]).";
    expect(outcome("catch(hoard([]), error(E, _), true)", { program })).toBe("E=resource_error(memory)");
  });
});
