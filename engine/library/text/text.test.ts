import { describe } from "vitest";
import { queries } from "../../testing.ts";

describe("atoms", () => {
  queries(String.raw`
    atom_concat(A, B, ox)  ==>  A='' B=ox | A=o B=x | A=ox B=''
    sub_atom(banana, B, _, _, an)  ==>  B=1 | B=3
    atom_length('a😀', N)  ==>  N=2
    atom_length(12, _)  ==>  type_error(atom,12)
    atom_chars(_, [a|_])  ==>  instantiation_error
    number_codes(N, " 0x1f")  ==>  N=31
    number_chars(_, [+, '1'])  ==>  syntax_error(illegal_number)
    atomic_list_concat(L, /, 'a/b')  ==>  L=[a,b]
    char_type(C, digit(7))  ==>  C='7'
    term_to_atom(T, 'p(X, X)')  ==>  T=p(_A,_A)
  `);
});

describe("strings", () => {
  queries(
    String.raw`
    split_string("tea, milk", ",", " ", L)  ==>  L=["tea","milk"]
    string_concat(a, 1, S)  ==>  S="a1"
    sub_string("teapot", 3, _, 0, S)  ==>  S="pot"
    normalize_space(atom(A), "  two   words ")  ==>  A='two words'
  `,
    { dialect: "swi" },
  );
});
