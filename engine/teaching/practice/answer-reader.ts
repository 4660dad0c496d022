// Typed terms are compared with expected ones as text that is read afresh, so the record is never touched.

import { SyntaxFault } from "../../core/syntax/faults.ts";
import type { Notation } from "../../core/syntax/notation.ts";
import { foldParsed } from "../../core/syntax/parsed.ts";
import { TokenStream } from "../../core/syntax/token-stream.ts";
import { kindByPrefix } from "../../core/syntax/tokenizer.ts";
import { writeTerm } from "../../core/syntax/writer.ts";
import { PrologError } from "../../core/terms/errors.ts";
import { APPLICATION, named } from "../../core/terms/patterns.ts";
import { AND } from "../../core/terms/symbols.ts";
import { deref, functorOf, isCallable, match, Struct, Var, type Term } from "../../core/terms/term.ts";
import { readWithCopies } from "../../inspection/views/unify/copies.ts";
import { codeOf, type Code } from "../../session/prose.ts";
import type { Verdict } from "./question.ts";

/** Anything longer is too much to ask a student to type. */
export const ROOM = 300;

class Unreadable extends Error {}

/** Texts that are read by one reader share the variables of the same name. */
export class AnswerReader {
  private readonly variables = new Map<string, Var>();
  private readonly names = new Map<Var, string>();

  constructor(private readonly notation: Notation) {}

  variable(name: string): Var {
    const variable = this.variables.get(name) ?? new Var();
    this.variables.set(name, variable);
    this.names.set(variable, name);
    return variable;
  }

  read(text: string): Term {
    const sentence = readWithCopies(text, this.notation);
    if (sentence instanceof SyntaxFault) throw new Unreadable(sentence.message);
    for (const { name, variable } of sentence.variables) variable.value = this.variable(name);
    return foldParsed<Term>(sentence.parsed, ({ term }, args) => {
      const name = isCallable(term) ? functorOf(term).name : "";
      if (this.notation.variables === "prefixed" && kindByPrefix(name)) {
        const variable = name.length > 2 ? this.variable(name) : new Var();
        return args.length > 0 ? named(APPLICATION, [variable, ...args]) : variable;
      }
      return term instanceof Struct && args.length > 0 ? Struct.of(term.functor, args) : deref(term);
    });
  }

  /** The parts of a conjunction, however it is bracketed. */
  readGoals(text: string): Term[] {
    return conjuncts(this.read(text));
  }

  /** Applies `X = a, Y = b` or `{X/a, Y/b}` to the reader's variables. */
  substitute(text: string, known?: readonly string[]): void {
    const bindings = text
      .trim()
      .replace(/\.$/, "")
      .replace(/^\{([^]*)\}$/, "$1")
      .trim();
    if (["", "yes", "true"].includes(bindings)) return;
    // A dialect need not have = as an operator, so the text is taken apart before it is read.
    for (const binding of this.splitAtCommas(bindings)) {
      const parts = /^([^=/(]+)[=/]([^]+)$/.exec(binding);
      const [variable, value] = parts?.slice(1).map((part) => this.read(part)) ?? [];
      const name = parts?.[1].trim() ?? "";
      if (this.variables.get(name)?.value) throw new Unreadable(`${name} is given two values.`);
      if (!(variable instanceof Var))
        throw new Unreadable("Write each binding as Variable = value, with commas between them.");
      if (known && !known.includes(name))
        throw new Unreadable(
          `There is no variable ${name} here${known.length > 0 ? `, only ${[...new Set(known)].join(", ")}` : ""}.`,
        );
      if (deref(value) !== variable) variable.value = value;
    }
  }

  private splitAtCommas(text: string): string[] {
    const tokens = new TokenStream(text, this.notation, 0);
    const commas = [-1];
    for (let depth = 0; tokens.next.kind !== "end-of-text";) {
      const { kind, text: mark, from } = tokens.take();
      if (kind !== "punctuation") continue;
      depth += Number("([{".includes(mark)) - Number(")]}".includes(mark));
      if (mark === "," && depth === 0) commas.push(from);
    }
    return commas.map((at, i) => text.slice(at + 1, commas[i + 1]));
  }

  show(term: Term): Code {
    const nameOf = (variable: Var) => this.names.get(variable) ?? "_";
    return codeOf(term, { notation: this.notation, nameOf, quoted: true, priority: 999, room: 60 });
  }

  /** The same for terms that differ only in the names of their variables. */
  shapeOf(terms: readonly Term[]): string {
    const numbers = new Map<Var, number>();
    const nameOf = (variable: Var) => {
      if (!numbers.has(variable)) numbers.set(variable, numbers.size);
      return `_${numbers.get(variable)}`;
    };
    const writing = { notation: this.notation, nameOf, quoted: true, room: 20 * ROOM };
    return terms.map((term) => writeTerm(term, writing)).join("\n");
  }
}

function conjuncts(term: Term): Term[] {
  const [goals, pending]: Term[][] = [[], [term]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const parts = match(next, AND);
    if (parts) pending.push(parts[1], parts[0]);
    else goals.push(next);
  }
  return goals;
}

/** Turns a text that cannot be read into a verdict. */
export function reading(judge: () => Verdict): Verdict {
  try {
    return judge();
  } catch (error) {
    if (error instanceof Unreadable) return { outcome: "unreadable", reason: [error.message] };
    if (error instanceof PrologError)
      return { outcome: "unreadable", reason: [error.advice ?? "This is not a term of the dialect."] };
    throw error;
  }
}
