import { describe, expect, test } from "vitest";
import { run } from "../../index.ts";
import { outcome } from "../../testing.ts";
import { inEveryReducer } from "./testing.ts";

/** Each row must come out the same in both reducers and both dialects. */
function rows(program, table) {
  const lines = table.trim().split("\n");
  test.each(lines.map((line) => line.trim().split(/ {2,}==> +/)))("%s", (query, expected) => {
    for (const dialect of ["prolog", "swi"]) {
      expect(outcome(query, { program, dialect })).toBe(expected);
      const [plain, ...others] = inEveryReducer({ program, query, dialect });
      expect(plain.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      for (const other of others) expect(other).toEqual(plain);
    }
  });
}

describe("recursion", () => {
  rows(
    `:- table left/2, right/2, double/2.
     :- table digits//1, general/1, said/0, nothing/1.
     left(X, Y) :- left(X, Z), next(Z, Y).
     left(X, Y) :- next(X, Y).
     right(X, Y) :- next(X, Z), right(Z, Y).
     right(X, Y) :- next(X, Y).
     double(X, Y) :- double(X, Z), double(Z, Y).
     double(X, Y) :- next(X, Y).
     next(mon, tue). next(tue, wed). next(wed, mon).
     digits(N) --> digits(M), [D], { N is 10*M+D }.
     digits(D) --> [D].
     general(f(_, _)). general(f(X, X)). general(f(_, _)). general(1.0). general(1). general(1.0).
     said :- write(once).
     said :- write(twice).`,
    `left(mon, Y)                                        ==> Y=tue | Y=wed | Y=mon
     setof(_Y, right(mon, _Y), L)                        ==> L=[mon,tue,wed]
     aggregate_all(count, double(_, _), N)               ==> N=9
     left(mon, fri)                                      ==> no
     phrase(digits(N), [4,0,7])                          ==> N=407
     general(X)                                          ==> X=f(_A,_B) | X=f(_A,_A) | X=1.0 | X=1
     said, said                                          ==> yes > once
     said, abolish_all_tables, said                      ==> yes > onceonce
     said, abolish_table_subgoals(left(_, _)), said      ==> yes > once
     said, abolish_table_subgoals(said), said            ==> yes > onceonce
     untable(said/0), said                               ==> yes | yes > oncetwice
     left(mon, Y), abolish_all_tables                    ==> Y=tue | Y=wed | Y=mon
     once(right(mon, _)), setof(_Y, right(tue, _Y), L)   ==> L=[mon,tue,wed]
     call_with_depth_limit(left(mon, wed), 9, _)         ==> yes
     nothing(_)                                          ==> no
     predicate_property(said, tabled)                    ==> yes
     dif(X, a), left(X, _)                               ==> type_error(free_of_attvar,_A)
     X = f(X), catch(left(X, _), error(type_error(T, _), _), true), !, X = f(_), write(T), fail   ==> no > acyclic_term`,
  );
});

describe("modes", () => {
  rows(
    `:- table least(_, min), most(_, max), total(_, sum), head(_, first), tail(_, last), both(min, max).
     :- table longest(lattice(longer/3)), best(po((<)/2)), ways(_, sum), late(last).
     mark(ann, 3). mark(ann, 1). mark(ann, 3). mark(bob, 2). mark(ann, 2).
     least(K, V) :- mark(K, V).   most(K, V) :- mark(K, V).   total(K, V) :- mark(K, V).
     head(K, V) :- mark(K, V).    tail(K, V) :- mark(K, V).   both(V, V) :- mark(_, V).
     best(V) :- mark(_, V).
     longer(A, B, C) :- length(A, M), length(B, N), ( M >= N -> C = A ; C = B ).
     longest([x|L]) :- longest(L), length(L, N), N < 3.
     longest([]).
     ways(0, 1).
     ways(N, W) :- member(K, [1,2]), M is N-K, M >= 0, ways(M, W).
     late(N) :- late(M), M < 3, N is M+1.
     late(0).`,
    `least(ann, V)        ==> V=1
     most(K, V)           ==> K=ann V=3 | K=bob V=2
     total(ann, V)        ==> V=9
     head(ann, V)         ==> V=3
     tail(ann, V)         ==> V=2
     both(A, B)           ==> A=1 B=3
     best(V)              ==> V=1
     longest(L)           ==> L=[x,x,x]
     ways(10, W)          ==> W=89
     late(N)              ==> N=3
     least(ann, 3)        ==> no
     least(ann, 1)        ==> yes
     table(f(_, avg))     ==> domain_error(tabled_mode,avg)`,
  );
});

describe("exceptions", () => {
  rows(
    `:- table count/1, above/1, guarded/1.
     :- dynamic fragile/0.
     fragile.
     count(N) :- above(M), M < 3, N is M+1, ( N = 2, fragile -> throw(broken) ; true ).
     count(0).
     above(N) :- count(N).
     guarded(N) :- catch(above(N), broken, N = none).`,
    `catch(count(_), E, true), retract(fragile), findall(_N, above(_N), L)   ==> E=broken L=[0,1,2,3]
     catch(count(_), A, true), catch(above(_), B, true)                      ==> A=broken B=broken
     guarded(X), retract(fragile), findall(_N, count(_N), L)                 ==> X=none L=[0,1,2,3]`,
  );

  test("a directive that ends in an error leaves no table behind", () => {
    const program = `:- table n/1. :- dynamic fragile/0. fragile.
      n(1). n(_) :- fragile, throw(broken). n(2).
      :- n(_).
      :- retract(fragile).`;
    expect(outcome("n(X)", { program })).toBe("X=1 | X=2");
  });
});

describe("negation", () => {
  const error = (name) => `permission_error(negate,incomplete_table,${name})`;
  rows(
    `:- table wins/1, a/0, b/0, c/0, d/0, e/1, f/0, g/0, reach/1, settled/1.
     wins(X) :- move(X, Y), tnot(wins(Y)).
     move(3, 2). move(2, 1). move(1, 0). move(x, y). move(y, x).
     a :- \\+ b.   b :- a.
     c :- ( c -> fail ; true ).
     d :- no(d).
     no(G) :- G, !, fail.
     no(_).
     e(L) :- findall(X, e(X), L).
     f :- forall(f, fail).
     g :- include(call, [g], []).
     reach(0).
     reach(X) :- move(X, Y), once(reach(Y)), !.
     settled(X) :- member(X, [3, x]), \\+ reach(X).`,
    `wins(3), \\+ wins(2)   ==> yes
     wins(x)               ==> ${error("wins/1")}
     a                     ==> ${error("b/0")}
     c                     ==> ${error("c/0")}
     d                     ==> ${error("d/0")}
     e(_)                  ==> ${error("e/1")}
     f                     ==> ${error("f/0")}
     g                     ==> ${error("g/0")}
     settled(X)            ==> X=x
     tnot(move(0, _))      ==> permission_error(tnot,non_tabled_procedure,move/2)`,
  );
});

describe("the directive", () => {
  rows(
    `on(a, table). on(b, a). table(oak).
     free(Y) :- on(_, Y), Y \\= table.
     :- table under/2.
     under(X, Y) :- under(X, Z), on(Z, Y) ; on(X, Y).
     :- dynamic stock/1.
     :- table item/1 as incremental.
     item(X) :- stock(X).`,
    `free(Y)                                   ==> Y=a
     under(b, Y)                               ==> Y=a | Y=table
     table(T)                                  ==> T=oak
     \\+ item(_), assertz(stock(1)), item(X)    ==> X=1`,
  );

  test("table is no operator in the default dialect", () => {
    expect(outcome("current_op(_, _, table)", { program: ":- table p/1." })).toBe("no");
  });

  test("each module has tables of its own", () => {
    const files = { "m.pl": ":- module(m, [q/1]). :- table p/1. p(X) :- p(X). p(inner). q(X) :- p(X)." };
    const program = ":- use_module(m). :- table p/1. p(outer). p(X) :- q(X).";
    expect(outcome("p(X)", { program, files })).toBe("X=outer | X=inner");
  });

  test("changing an answer in place leaves the table alone", () => {
    expect(outcome("p(A), setarg(1, A, b), p(B)", { program: ":- table p/1. p(f(a))." })).toBe(
      "A=f(b) B=f(a)",
    );
  });
});

describe("budgets", () => {
  const endless = ":- table n/1. n(0). n(N) :- n(M), N is M+1.";

  test("an endless table stops at the step limit", () => {
    expect(run({ program: endless, query: "n(X)", maxSteps: 50_000 }).end).toBe("limit");
  });

  test("a recursion down a long list shares its cells among the tables", () => {
    const program = ":- table size/2. size([], 0). size([_|T], N) :- size(T, M), N is M+1.";
    expect(outcome("numlist(1, 30000, _L), size(_L, N)", { program })).toBe("N=30000");
  });

  test("tables count against the memory budget", () => {
    const program = ":- table n/2. n(0, _). n(N, B) :- n(M, _), N is M+1, B is N << 1000000.";
    expect(run({ program, query: "n(_, _)" }).error).toBe("resource_error(memory)");
  });

  test("so does one whose search does nothing but read and add", () => {
    const program = `:- table n/1. n(0). n(s(X${",a".repeat(200)})) :- n(X).`;
    expect(run({ program, query: "n(_)" }).error).toBe("resource_error(memory)");
  }, 60_000);

  test.each([
    ["left recursion along a chain", "p(Y) :- p(X), X < N, Y is X+1. p(0).", "p(_)"],
    [
      "mutual recursion",
      "p(Y) :- q(X), X < N, Y is X+1. p(X) :- between(1, N, K), X is -K. q(X) :- p(X).",
      "p(_)",
    ],
    ["right recursion round a cycle", "r(X, Y) :- Z is (X+1) mod N, r(Z, Y). r(0, goal).", "r(0, _)"],
    [
      "answers that flow against the calls",
      "r(X, Y) :- (Z is X+1 ; Z is X-1), Z >= 0, Z < N, r(Z, Y). r(0, goal).",
      "r(0, _)",
    ],
  ])("%s takes inferences in proportion to its size", (_, clauses, query) => {
    const [small, large] = [100, 1000].map((size) => {
      const program = `:- table p/1, q/1, r/2. ${clauses.replaceAll("N", size)}`;
      return run({ program, query: `${query}, fail` }).inferences;
    });
    expect(large / small).toBeLessThan(11);
    expect(large).toBeGreaterThan(1000);
  });
});
