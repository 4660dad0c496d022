import { describe, expect, test } from "vitest";
import { RecordedSession } from "../../inspection/recorded-session.ts";
import { setupFrom } from "../../session/options.ts";
import { queries } from "../../testing.ts";

describe("input", () => {
  queries(
    String.raw`
    read(A), read(B), read(C)  ==>  A=pair(_A,_A,_B) B=2 C=end_of_file
    read_term(_, [singletons([N=_])])  ==>  N='Y'
    peek_char(A), get_char(B), get_code(C)  ==>  A=p B=p C=97
    read(_), fail ; read(T)  ==>  T=2
    get_char(user_output, _)  ==>  permission_error(input,stream,user_output)
  `,
    { input: "pair(X, X, Y). 2." },
  );
});

describe("files", () => {
  queries(
    String.raw`
    save, open(f, read, _S), read(_S, T)  ==>  T='A'+1
    save, open(f, append, _W), write(_W, ' b.'), close(_W), see(f), read(_), read(T)  ==>  T=b
    save, open(f, read, _, [alias(in)]), read(in, _), read(in, _), read(in, _)  ==>  permission_error(input,past_end_of_stream,'$stream'(4))
    save, open(f, read, _S, [type(binary)]), get_byte(_S, B)  ==>  B=39
    open(absent, read, _)  ==>  existence_error(source_sink,absent)
    with_output_to(atom(A), write(1+2))  ==>  A='1+2'
  `,
    { program: "save :- open(f, write, S), writeq(S, 'A'+1), write(S, '.'), close(S)." },
  );
});

describe("writing", () => {
  queries(String.raw`
    write_term(1+'A', [quoted(true), ignore_ops(true)])  ==>  yes > +(1,'A')
    write_term(f(X), [variable_names(['N'=X])])  ==>  yes > f(N)
    write_term(a, [loud(true)])  ==>  domain_error(write_option,loud(true))
    writeq(1 rem -2)  ==>  yes > 1 rem -2
    format("~a~t~6|~t~2f~7+", [tea, 2.5])  ==>  yes > tea      2.50
    format("~D ~8r ~c~~", [12345, 9, 33])  ==>  yes > 12,345 11 !~
    format("~w ~w", [a])  ==>  format('not enough arguments')
    writef('%w!', [go])  ==>  yes > go!
  `);
});

test("a read waits for as many replies as its term takes", () => {
  const session = new RecordedSession({
    ...setupFrom({ program: "", query: "read(T)" }),
    inputQueue: { isInteractive: true, replies: [] },
  });
  for (const line of ["pot(\n", "tea).\n"]) {
    while (!session.hasReached({ answers: 1, length: Infinity })) session.advance(100);
    expect(session.progress(0).wanted).toBe("term");
    session.reply(line);
  }
  session.advance(100);
  expect(session.progress(0).answers[0].bindings[0].at(-1).text).toContain("pot(tea)");
});
