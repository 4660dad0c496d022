import type { Sentence } from "../syntax/reader.ts";
import type { Range } from "../syntax/source.ts";
import { instantiationError, typeError } from "../terms/errors.ts";
import { BYTES, charge, meter } from "../terms/heap.ts";
import { RULE, TRUE } from "../terms/symbols.ts";
import {
  deref,
  freshVariables,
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
import type { Module } from "./module.ts";
import type { Predicate } from "./predicate.ts";
import {
  instantiateAll,
  isCompound,
  Pattern,
  templateOf,
  unifyInstance,
  type Frame,
  type Template,
} from "./template.ts";
import type { Trail } from "../terms/trail.ts";

const NO_GOALS: Body = [];

export interface ClauseSetting extends Partial<Pick<Origin, "owner" | "isHidden" | "module">> {
  /** Each use gets its own copy even of the compounds that have no variables. */
  readonly hasOwnTerms?: boolean;
}

export class Clause {
  readonly functor: Functor;
  /** The arguments of the head. */
  readonly head: readonly Template[];
  readonly bodyTerm: Template;
  /** Empty for a fact. */
  readonly body: Body;
  /** One for each slot; undefined where the text gave the variable no name. */
  readonly variableNames: readonly (string | undefined)[];
  /** Missing in a clause that was asserted, and in the library. */
  readonly range: Range | undefined;
  readonly sentence: Sentence | undefined;

  readonly bytes: number;
  readonly isInLibrary: boolean;
  /** The module in which its body runs, if that is not the main one. */
  readonly context: Module | undefined;
  /** A fact that all its uses can share as it is. */
  readonly isConstant: boolean;
  /** Set when it is added. */
  predicate: Predicate | null = null;
  /** Grammar rules and the like are translated, so their terms are not all in the text. */
  isTranslated = false;
  isGrammarRule = false;
  /** What students call it: clauses are numbered from 1 as they are added to their predicate. */
  number = 0;
  /** Clauses are tried in ascending order of this. */
  order = 0;
  /** The generations of the database in which the clause came and went. */
  born = 0;
  died = Infinity;

  constructor(
    term: Term,
    text: Origin["text"],
    sentence?: Sentence,
    { hasOwnTerms = false, ...origin }: ClauseSetting = {},
  ) {
    const rule = match(deref(term), RULE);
    const head = headOf(term);
    const { template, variables, bytes } = templateOf(
      rule ? Struct.of(RULE, [head, toGoal(rule[1])]) : head,
      !hasOwnTerms,
    );
    const headTemplate = rule ? (template as Pattern).args[0] : template;
    const bodyTerm = rule ? (template as Pattern).args[1] : TRUE;

    const names = sentence && new Map(sentence.variables.map(({ variable, name }) => [variable, name]));
    this.functor = functorOf(head);
    this.isInLibrary = text === "library";
    // A copy: if arrays from `args` lived long, V8 would make all of them in its old generation.
    this.head = isCompound(headTemplate) ? headTemplate.args.slice() : [];
    this.bodyTerm = bodyTerm;
    this.variableNames = variables.map((variable) => names?.get(variable));
    const allocated = meter.allocated;
    this.body =
      bodyTerm === TRUE
        ? NO_GOALS
        : bodyOf(
            bodyTerm,
            { text, owner: this.functor, slotNames: this.variableNames, ...origin },
            sentence?.parsed.args?.[1],
          );
    this.context = origin.module;
    this.isConstant = !(template instanceof Pattern) && this.body.length === 0;
    this.bytes = BYTES.clause + bytes + (meter.allocated - allocated);
    this.range = sentence && text !== "library" ? { from: sentence.from, to: sentence.to } : undefined;
    this.sentence = this.range && sentence;
    charge(BYTES.clause);
  }

  /** What the database no longer counts. */
  get erasedBytes(): number {
    return this.died === Infinity ? 0 : this.bytes;
  }

  /** Unifies the head with a goal's arguments. */
  matches(args: readonly Term[], frame: Frame, trail: Trail): boolean {
    for (let i = 0; i < args.length; i++)
      if (!unifyInstance(args[i], this.head[i], frame, trail)) return false;
    return true;
  }
}

/** The head of a fact or a rule. */
export function headOf(clause: Term): Callable {
  const head = deref(match(deref(clause), RULE)?.[0] ?? clause);
  if (head instanceof Var) throw instantiationError();
  if (!isCallable(head)) throw typeError("callable", head);
  return head;
}

/** A copy of the clause as a term, and the names that its variables have in the text. */
export function clauseTerm({ functor, head, bodyTerm, variableNames }: Clause): {
  term: Term;
  names: Map<Term, string | undefined>;
} {
  const frame = freshVariables(variableNames.length);
  const [body, ...args] = instantiateAll([bodyTerm, ...head], frame);
  const term = body === TRUE ? functor.of(args) : Struct.of(RULE, [functor.of(args), body]);
  return { term, names: new Map(frame.map((variable, i) => [variable, variableNames[i]])) };
}
