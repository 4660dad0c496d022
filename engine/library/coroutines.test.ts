import { describe, expect, test } from "vitest";
import { run } from "../index.ts";
import { queries } from "../testing.ts";

describe("delayed goals", () => {
  queries(String.raw`
    dif(X, b), member(X, [a,b,c])  ==>  X=a | X=c
    dif(f(X,Y), f(1,2)), X = 1, member(Y, [2,3])  ==>  X=1 Y=3
    dif(X, Y), X = Y  ==>  no
    freeze(X, write(X)), write(a), X = b, write(c)  ==>  X=b > abc
    freeze(X, fail), X \= 1  ==>  yes
    when(ground(X+Y), Z is X+Y), X = 1, Y = 2  ==>  X=1 Y=2 Z=3
    (freeze(X, fail), fail ; X = 1)  ==>  X=1
    dif(X, a), copy_term(X, Y), member(Y, [a,b])  ==>  Y=b
    findall(X, dif(X, a), [Y]), member(Y, [a,b])  ==>  Y=b
    when(soon, true)  ==>  domain_error(when_condition,soon)
  `);
});

test("an answer lists the goals that still wait", () => {
  expect(run({ program: "", query: "dif(X, f(Y)), (true ; X = g)" }).pending).toEqual([["dif(X,f(Y))"], []]);
});

describe("a waiting goal goes with a copy of its variable", () => {
  queries(
    `
    dif(X, a), catch(throw(f(X)), f(Y), true), Y = a                  ==>  no
    dif(_X, a), catch(throw(f(_X)), f(Y), true), Y = b                ==>  Y=b
    freeze(_X, write(hi)), catch(throw(_X-1), Y-_, true), Y = a       ==>  Y=a > hi
    dif(X, a), nb_setval(k, X), nb_getval(k, Y), Y = a                ==>  no
    nb_getval(early, Y), member(Y, [a, b])                            ==>  Y=b
    `,
    { program: ":- dif(X, a), nb_setval(early, X)." },
  );
});

describe("a catcher makes the occurs check when that is on", () => {
  for (const occursCheck of [true, "error"])
    queries("catch(catch(throw(f(_X, _X)), f(_Y, g(_Y)), R = inner), _, R = outer)  ==>  R=outer", {
      occursCheck,
    });
});
