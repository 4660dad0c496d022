import { describe } from "vitest";
import { queries } from "../../testing.ts";

describe("grammar rules", () => {
  queries(
    String.raw`
    phrase(digits(D), "42x", R)  ==>  D=[52,50] R=[120]
    phrase(peek(X), [a,b], R)  ==>  X=a R=[a,b]
    phrase((\+ [a], [X]), [b])  ==>  X=b
    phrase((\+ [a], [_]), [a])  ==>  no
    phrase(call(twice, [x]), L)  ==>  L=[x,x]
    phrase(([a] -> [b] ; [c]), L)  ==>  L=[a,b]
    phrase(swap, [a,z], R)  ==>  R=[b,b,z]
    phrase(7, [])  ==>  type_error(callable,7)
  `,
    {
      program:
        "digits([D|Ds]) --> [D], { D < 58 }, !, digits(Ds). digits([]) --> []. peek(X), [X] --> [X]. twice(B) --> B, B. swap, twice([b]) --> [a].",
    },
  );
});
