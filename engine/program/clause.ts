import type { Parsed } from "../syntax/parsed.ts";
import type { Sentence } from "../syntax/reader.ts";
import type { Range } from "../syntax/source.ts";
import { instantiationError, typeError } from "../terms/errors.ts";
import { BYTES, charge } from "../terms/heap.ts";
import { RULE, TRUE } from "../terms/symbols.ts";
import {
  deref,
  functorOf,
  isCallable,
  match,
  Struct,
  Var,
  type Callable,
  type Functor,
  type Term,
} from "../terms/term.ts";
import { bodyOf, toGoal, type Body, type Origin } from "./body.ts";
import { isCompound, templateOf, type Pattern, type Template } from "./template.ts";

export class Clause {
  readonly functor: Functor;
  /** The arguments of the head. */
  readonly head: readonly Template[];
  readonly bodyTerm: Template;
  /** Empty for a fact. */
  readonly body: Body;
  /** One for each slot; undefined where the text gave the variable no name. */
  readonly variableNames: readonly (string | undefined)[];
  /** Missing in a clause that was asserted. */
  readonly range: Range | undefined;
  readonly headRange: Range | undefined;

  /** What students call it: clauses are numbered from 1 as they are added to their predicate. */
  number = 0;
  /** Clauses are tried in ascending order of this. */
  order = 0;
  /** The generations of the database in which the clause came and went. */
  born = 0;
  died = Infinity;

  constructor(term: Term, text: Origin["text"], sentence?: Sentence) {
    const rule = match(deref(term), RULE);
    const head = headOf(term);
    const { template, variables } = templateOf(new Struct(RULE, [head, rule ? toGoal(rule[1]) : TRUE]));
    const [headTemplate, bodyTerm] = (template as Pattern).args;
    const parts: readonly (Parsed | undefined)[] = (rule && sentence?.parsed.args) ?? [sentence?.parsed];
    const names = new Map(sentence?.variables.map(({ variable, name }) => [variable, name]));
    this.functor = functorOf(head);
    this.head = isCompound(headTemplate) ? headTemplate.args : [];
    this.bodyTerm = bodyTerm;
    this.body = bodyTerm === TRUE ? [] : bodyOf(bodyTerm, { text, owner: this.functor }, parts[1]);
    this.variableNames = variables.map((variable) => names.get(variable));
    this.range = sentence && { from: sentence.from, to: sentence.to };
    this.headRange = parts[0] && { from: parts[0].from, to: parts[0].to };
    charge(BYTES.clause);
  }
}

/** The head of a fact or a rule. */
export function headOf(clause: Term): Callable {
  const head = deref(match(deref(clause), RULE)?.[0] ?? clause);
  if (head instanceof Var) throw instantiationError();
  if (!isCallable(head)) throw typeError("callable", head);
  return head;
}
