// Grammar rules become clauses with two more arguments: the list before a phrase, and the list after it.

import { textTerm, type Parsed } from "../syntax/parsed.ts";
import type { Sentence } from "../syntax/reader.ts";
import { instantiationError, memoryError, typeError } from "../terms/errors.ts";
import { listOf, unchain } from "../terms/list.ts";
import { AND, BAR, COLON, CONS, CURLY, EQUALS, IF, NIL, NOT, OR, RULE, SOFT_IF } from "../terms/symbols.ts";
import {
  atom,
  blank,
  deref,
  functor,
  isCallable,
  match,
  Str,
  struct,
  Struct,
  Var,
  withArguments,
  type Functor,
  type Term,
} from "../terms/term.ts";

export const GRAMMAR_RULE = functor("-->", 2);
const CUT = atom("!");
const MAX_PARTS = 1_000_000;

/** The translation keeps the ranges of the rule's parts, so that the editor can point at them. */
function part(whole: Parsed, index: number): Parsed {
  const given = whole.args?.[index] ?? whole;
  return {
    from: given.from,
    to: given.to,
    args: whole.args?.[index].args,
    term: deref((whole.term as Struct).args[index]),
  };
}

function leaf({ from, to }: Parsed, term: Term): Parsed {
  return { from, to, term };
}

/** A compound whose arguments may be filled in later. */
class Node implements Parsed {
  readonly term: Struct;
  readonly args: Parsed[] = [];
  readonly from: number;
  readonly to: number;

  constructor(link: Functor, { from, to }: Parsed, ...known: (Parsed | null)[]) {
    this.term = blank(link);
    this.from = from;
    this.to = to;
    known.forEach((arg, i) => arg && this.fill(i, arg));
  }

  fill(index: number, arg: Parsed): void {
    this.args[index] = arg;
    this.term.setArg(index, arg.term);
  }
}

function terminals(list: Term): Term[] {
  const { items, tail } = unchain(list instanceof Str ? textTerm(list.text, "codes") : list);
  if (tail instanceof Var) throw instantiationError();
  if (tail !== NIL) throw typeError("list", list);
  return items;
}

class Translation {
  /** The lists between the parts, in the order in which they were made. */
  readonly positions: Var[] = [];
  private readonly pending: { into: Node; index: number; body: Parsed; before: Term; after: Term }[] = [];

  position(): Var {
    return this.positions[this.positions.push(new Var()) - 1];
  }

  /** Makes the goal for `body` argument `index` of `into`. */
  body(into: Node, index: number, body: Parsed, before: Term, after: Term): Node {
    this.pending.push({ into, index, body, before, after });
    return into;
  }

  finish(): void {
    for (let task = this.pending.pop(), count = 0; task; task = this.pending.pop()) {
      if (++count > MAX_PARTS) throw memoryError("The grammar body is cyclic, or too large.");
      task.into.fill(task.index, this.translate(task.body, task.before, task.after));
    }
  }

  private translate(body: Parsed, before: Term, after: Term): Parsed {
    const { term } = body;
    const equals = (rest: Term) => leaf(body, Struct.of(EQUALS, [before, rest]));
    if (term instanceof Var) return leaf(body, struct("phrase", term, before, after));
    if (term === NIL || term instanceof Str || match(term, CONS))
      return equals(listOf(terminals(term), after));
    if (!isCallable(term)) throw typeError("callable", term);
    if (term === CUT) return new Node(AND, body, body, equals(after));
    if (term === CURLY.atom) return equals(after);
    const link = term instanceof Struct ? term.functor : null;
    if (link === CURLY) return new Node(AND, body, part(body, 0), equals(after));
    if (link === COLON)
      return this.body(new Node(COLON, body, part(body, 0)), 1, part(body, 1), before, after);
    if (link === NOT)
      return new Node(
        AND,
        body,
        this.body(new Node(NOT, body), 0, part(body, 0), before, this.position()),
        equals(after),
      );
    if (link === OR || link === BAR)
      return this.body(
        this.body(new Node(OR, body), 1, part(body, 1), before, after),
        0,
        part(body, 0),
        before,
        after,
      );
    if (link !== AND && link !== IF && link !== SOFT_IF)
      return leaf(body, withArguments(term, [before, after]));
    return this.sequence(link, body, before, after);
  }

  private sequence(link: Functor, body: Parsed, before: Term, after: Term): Parsed {
    const first = part(body, 0);
    // A cut or a plain goal consumes nothing, so what follows it starts from the same list.
    const plain = first.term === CUT ? first : match(first.term, CURLY) ? part(first, 0) : null;
    const middle = plain ? before : this.position();
    const node = this.body(new Node(link, body, plain), 1, part(body, 1), middle, after);
    return plain ? node : this.body(node, 0, first, before, middle);
  }
}

export function phraseGoal(body: Term, before: Term, after: Term): Term {
  const translation = new Translation();
  const whole = { term: deref(body), from: 0, to: 0 };
  const holder = translation.body(new Node(NOT, whole), 0, whole, before, after);
  translation.finish();
  return holder.term.args[0];
}

export function translateRule(rule: Sentence): Sentence {
  const translation = new Translation();
  const [left, body] = [part(rule.parsed, 0), part(rule.parsed, 1)];
  const pushback = match(left.term, AND) && part(left, 1);
  const whole = pushback ? part(left, 0) : left;
  const head = match(whole.term, COLON) ? part(whole, 1) : whole;
  if (head.term instanceof Var) throw instantiationError();
  if (!isCallable(head.term) || match(head.term, CONS)) throw typeError("callable", head.term);

  const [before, after] = [translation.position(), new Var()];
  const extended = leaf(head, withArguments(head.term, [before, after]));
  const clause = new Node(
    RULE,
    rule.parsed,
    head === whole ? extended : new Node(COLON, whole, part(whole, 0), extended),
  );
  if (pushback) {
    const rest = translation.position();
    // What is pushed back is a body too, which describes the stretch from the rule's end to the body's.
    if (pushback.term instanceof Var) throw instantiationError();
    const both = translation.body(new Node(AND, body), 1, pushback, after, rest);
    clause.fill(1, translation.body(both, 0, body, before, rest));
  } else {
    translation.body(clause, 1, body, before, after);
  }
  translation.finish();

  const isTaken = (letter: string) =>
    rule.variables.some(({ name }) => new RegExp(`^${letter}\\d*$`).test(name));
  const letter = ["S", "L", "Rest"].find((each) => !isTaken(each)) ?? "S_";
  const named = [after, ...translation.positions].map((variable, i) => ({
    variable,
    name: `${letter}${i === 0 ? "" : i - 1}`,
    occurrences: [],
  }));
  return { ...rule, parsed: clause, variables: [...rule.variables, ...named] };
}
