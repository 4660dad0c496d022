import { describe } from "vitest";
import { libraryQueries } from "./testing.ts";

describe("dcg/basics", () => {
  libraryQueries(
    String.raw`
    string_codes("-12 1.5e1x", _C), phrase((integer(I), blanks, number(N)), _C, R)  ==>  I=-12 N=15.0 R=[120]
    phrase(integer(-5), L)  ==>  L=[45,53]
    phrase(string_without(",", S), [97,44], R)  ==>  S=[97] R=[44]
    phrase(string_without([;], S), [a,;], R)  ==>  S=[a] R=[;]
    phrase((string(S), remainder(R)), [97])  ==>  S=[] R=[97] | S=[97] R=[]
    phrase((whites, eol), [32,13,10])  ==>  yes
    phrase(xinteger(N), [102,70])  ==>  N=255
    phrase(xdigit(10), L)  ==>  L=[97]
    phrase(float(_), [49])  ==>  no
    phrase(atom(_), _)  ==>  instantiation_error
  `,
    { libraries: ["dcg/basics"] },
  );
});

describe("dcg/high_order", () => {
  libraryQueries(
    String.raw`
    phrase(sequence(item, L), [97], R)  ==>  L=[97] R=[] | L=[] R=[97]
    phrase(sequence(item, dot, L), [97,46,98])  ==>  L=[97,98]
    phrase(sequence(item, dot, _), [97,46], _)  ==>  no
    phrase(sequence(string, dot, L), [97,46,98])  ==>  L=[[97],[98]]
    phrase(sequence(dot, item, dot, [], [97,98]), L)  ==>  L=[46,97,46,98]
    phrase(optional(item(X), {X = none}), [])  ==>  X=none
    phrase(foreach(n(_X), item(_X), dot), L)  ==>  L=[1,46,2,46,3]
  `,
    { libraries: ["dcg/basics", "dcg/high_order"] },
  );
});

describe("text from files and streams", () => {
  libraryQueries(
    String.raw`
    phrase_from_file((item(X), dot), 'a.txt')  ==>  X=97
    read_file_to_terms('a.txt', L, [])  ==>  L=[a]
    open_string("a, b\nc", _S), read_string(_S, ",", "", _, A), peek_string(_S, 2, B), read_line_to_string(_S, C)  ==>  A="a" B=" b" C=" b"
    open_string("f(x).", _S), set_stream(_S, alias(mine)), read(mine, T), close(_S), \+ is_stream(mine)  ==>  T=f(x)
    csv_read_file('b.csv', R)  ==>  R=[row(tea,1),row('a,"b',2.5)]
    csv_write_file(c, [r('x,y',1)]), csv_read_file(c, R, [functor(r)]), delete_file(c), \+ exists_file(c)  ==>  R=[r('x,y',1)]
    phrase(csv(_), [97,10,97,44,98])  ==>  domain_error(row_arity(1),2)
    delete_file('a.txt')  ==>  permission_error(delete,file,'a.txt')
    file_name_extension(B, E, 'x/y.z.pl'), file_base_name(B, N), file_directory_name(B, D)  ==>  B='x/y.z' E=pl N='y.z' D=x
    file_name_extension(a, ".txt", F), access_file(F, read), \+ access_file(z, read)  ==>  F='a.txt'
    exists_source(library(lists)), \+ exists_source(library(chr)), \+ exists_source(b)  ==>  yes
  `,
    { files: { "a.txt": "a.", "b.csv": 'tea,1\r\n"a,""b",2.5\n' } },
  );
});

describe("output", () => {
  libraryQueries(String.raw`
    writef('%t costs %w\\n%4r|%4l|', [tea,3,a,b])  ==>  yes > tea costs 3↵   a|b   |
    swritef(S, '%r%n', [ab,2,33])  ==>  S="abab!"
    format("~@ ~I", [(n(2), write(two)), 1234567])  ==>  yes > two 1_234_567
    with_output_to_codes((n(_X), write(_X)), L)  ==>  L=[49]
    string_lines(S, [a,b]), string_lines(S, L)  ==>  S="a\nb\n" L=["a","b"]
    normalize_space(atom(A), ' a   b ')  ==>  A='a b'
    format_time(atom(A), '%F %a %j', date(2024,2,29))  ==>  A='2024-02-29 Thu 060'
    parse_time('1970-01-02T00:00:01Z', _S), stamp_date_time(_S, D, 'UTC')  ==>  D=date(1970,1,2,0,0,1.0,0,'UTC',-)
    day_of_the_year(date(2023,2,1), D)  ==>  D=32
  `);
});
