// Where SWI-Prolog's built-ins take more than ISO's.

import { describe, expect, test } from "vitest";
import { run } from "../index.ts";
import { outcome, queries } from "../testing.ts";

describe("built-ins in the SWI dialect", () => {
  queries(
    String.raw`
    sort([2,1], <, [f(a,g(2)), f(b,g(1))], L)  ==>  L=[f(b,g(1)),f(a,g(2))]
    sort(2, @<, [f(1)], _)  ==>  existence_error(argument,2)
    atom_string(a, a), string_upper("a", 'A'), \+ string_lower("A", b)  ==>  yes
    format("a\tb~10|c")  ==>  yes > a${"\t"}b c
    format(codes(L, [0]), "~a", [a])  ==>  L=[97,0]
    write_term(['A'+b], [quoted, no_lists=true, module(user)])  ==>  yes > '[|]'('A'+b,[])
    write_canonical(f(_X, _, _X))  ==>  yes > f(A,_,A)
    print('$VAR'('Tea')-'$VAR'(tea))  ==>  yes > Tea-'$VAR'(tea)
    portray_clause((a --> b, [c,d]))  ==>  yes > a -->↵    b,↵    [c, d].↵
    listing(sign)  ==>  yes > sign(0, S) =>↵    S=0.↵sign(N, S), N>0 =>↵    S=1.↵↵
    X is powm(3, 10^20, 1000) + ceil(0.5) + denominator(7)  ==>  X=3
    ready(), X = ready()  ==>  X=ready
    nb_setval(a, 1), gensym(b, _), nb_current(K, V)  ==>  K=a V=1
    set_prolog_flag(debug, false), set_prolog_flag(iso, false), current_prolog_flag(version, _)  ==>  yes
    set_prolog_flag(prefer_rationals, true)  ==>  domain_error(flag_value,prefer_rationals+true)
    stream_property(user_output, mode(M))  ==>  M=append
    assertz(pot(1)), abolish(pot, 1), \+ current_predicate(pot/1)  ==>  yes
  `,
    { dialect: "swi", program: "ready(). sign(0, S) => S = 0. sign(N, S), N > 0 => S = 1." },
  );
});

test.each([
  [":- initialization(main, main). main(Arguments) :- write(Arguments).", "true", "yes > []"],
  [":- initialization(main, main). main :- write(0). main(_) :- write(1).", "true", "yes > 0"],
  [":- initialization(write(a), now). :- write(b).", "true", "yes > ab"],
  ["term_expansion(only(X), (pick(X, Y), true => Y = X)). only(a).", "pick(a, Y)", "Y=a"],
  [":- module(m, []). user:portray(secret) :- write(***).", "print(f(secret))", "yes > f(***)"],
  [":- autoload(library(dcg/basics), [digit//1]).", "phrase(digit(D), `7`)", "D=55"],
])("%s", (program, query, expected) => {
  expect(outcome(query, { program, dialect: "swi" })).toBe(expected);
});

test.each([
  ["X is 1 rdiv 3", "no rational numbers"],
  ["directory_files('.', L)", "cannot look into folders"],
])("%s says what is missing", (query, words) => {
  expect(run({ program: "", query, dialect: "swi" }).message).toContain(words);
});
