import { subgoalTerm, type Goal } from "../../core/machine/goal.ts";
import { delaysIn } from "../../core/machine/attributes.ts";
import { impliedModule } from "../../core/program/qualifiers.ts";
import type { Clause } from "../../core/program/clause.ts";
import { instantiateAll, type Frame } from "../../core/program/template.ts";
import { VariableNames } from "../record/names.ts";
import type { Node, RunRecord } from "../record/record.ts";
import { firstSubgoal, subgoalsOf } from "../record/subgoals.ts";
import { ARGUMENT_PRIORITY } from "../../core/syntax/operators.ts";
import { isReported } from "../../core/syntax/parser.ts";
import type { WriteOptions } from "../../core/syntax/writer.ts";
import {
  freshVariables,
  struct,
  Var,
  type Callable,
  type Functor,
  type Resolve,
  type Struct,
  type Term,
} from "../../core/terms/term.ts";
import { variablesOf } from "../../core/terms/walk.ts";
import { code, codeOf, codeText, type Code } from "../../session/prose.ts";
import { quotedName } from "../../core/syntax/constants.ts";
import { constraintWordsFor, type ConstraintWords } from "./constraint-words.ts";
import { tableWordsFor, type TableWords } from "./table-words.ts";
import { isSymbolic } from "../../core/syntax/characters.ts";

/** The characters that a term may take in a sentence. */
const ROOM = 48;
const OPERAND_OF_EQUALS = 699;
const MOST_BINDINGS = 8;

/** Makes text for the terms of a record, each as it was at a given node. */
export class Printer {
  readonly names: VariableNames;
  readonly negation: Code;
  /** Null unless the program uses the constraint library. */
  readonly constraints: ConstraintWords | null;
  /** Null if the text cannot have tables. */
  readonly tables: TableWords | null;
  private readonly answer: Term;

  constructor(readonly record: RunRecord) {
    this.constraints = constraintWordsFor(this);
    this.tables = tableWordsFor(this);
    this.names = new VariableNames(
      record,
      (...place) => this.tables?.variableName(...place) ?? this.constraints?.elementName(...place) ?? null,
    );
    this.negation = code(record.world.notation.negation ?? "\\+");
    let last: Goal = record.nodes[0].goal;
    while (last.next) last = last.next;
    this.answer = subgoalTerm(last);
  }

  resolver(node: Node): Resolve {
    return this.record.bindings.at(node.step);
  }

  /** The same, without the qualifiers that the student has not written. */
  private shower(node: Node): Resolve {
    const past = this.resolver(node);
    return (given) => {
      const term = past(given);
      return impliedModule(term) ? past((term as Struct).second) : term;
    };
  }

  /** The goals that wait on a variable at `node`, and its attributes as the goals that would set them. */
  constraintsOn(variable: Var, node: Node): Term[] {
    const attributes = this.record.changes.attributesAt(variable, node.step);
    return [
      ...delaysIn(attributes, this.resolver(node)).map(({ goal }) => goal),
      ...(attributes?.values ?? []).map(({ module, value }) => struct("put_attr", variable, module, value)),
    ];
  }

  writing(node: Node, room = ROOM): WriteOptions {
    const { notation } = this.record.world;
    return {
      notation,
      nameOf: this.names.of,
      suffixOf: this.names.suffixOf,
      resolve: this.shower(node),
      isConstrained: this.record.world.hasDelays
        ? (variable) => this.constraintsOn(variable, node).length > 0
        : undefined,
      quoted: true,
      spacious: true,
      priority: ARGUMENT_PRIORITY,
      room,
    };
  }

  term(term: Term, node: Node, room = ROOM): Code {
    return codeOf(term, this.writing(node, room));
  }

  subgoal(node: Node, room = ROOM): Code {
    return this.term(firstSubgoal(node.goal), node, room);
  }

  /** One piece for each subgoal. Beyond `limit` of them, an ellipsis leads to `answer(...)`. */
  goal(node: Node, limit: number, room: number): Code[] {
    const writing = this.writing(node, room);
    const past = this.shower(node);
    // Atoms have no identity, so a variable stands in for the part that is to be bold.
    const focus = new Var();
    const { terms, isWhole } = subgoalsOf(node.goal, limit, (first) => ((focus.value = first), focus));
    const resolve = (term: Term) => past(term === focus ? (focus.value as Term) : term);
    const subgoals = (isWhole ? terms.slice(0, -1) : terms).map((term) =>
      codeOf(term, { ...writing, focus, resolve }),
    );
    return [
      ...subgoals,
      ...(isWhole ? [] : [code("…")]),
      codeOf(this.answer, writing, subgoals.length > 0 ? "answer" : "first"),
    ];
  }

  /** Those of the query's variables that have a value at `node`. */
  answerBindings(node: Node, room = ROOM): Code[] {
    const writing = { ...this.writing(node, room), priority: OPERAND_OF_EQUALS };
    return this.record.queryVariables
      .filter((each) => isReported(each) && this.resolver(node)(each.variable) !== each.variable)
      .map(({ name, variable }) => [
        { text: name, isVariable: true },
        { text: " = " },
        ...codeOf(variable, writing),
      ]);
  }

  /** The `answer(...)` as far as it is known at `node`. */
  answerAt(node: Node, room = ROOM): Code {
    return this.term(this.answer, node, room);
  }

  /** What happened to the variables of the parent's first subgoal on the way to `node`. */
  bindings(node: Node, equals: string, room = ROOM): Code[] {
    const { parent } = node;
    if (!parent) return [];
    return this.boundSince(parent, [firstSubgoal(parent.goal)], node)
      .slice(0, MOST_BINDINGS)
      .map((variable) => this.binding(this.names.of(variable), variable, node, equals, room));
  }

  /** The variables that these terms have at `earlier`, and that have a value by `later`. */
  boundSince(earlier: Node, terms: Term[], later: Node): Var[] {
    const now = this.resolver(later);
    return variablesOf(terms, this.resolver(earlier), 500).filter(
      (variable) => !this.names.isAnonymous(variable) && now(variable) !== variable,
    );
  }

  binding(name: string, value: Term, node: Node, equals: string, room = ROOM): Code {
    const suffix = this.names.suffixOf(name);
    const writing = { ...this.writing(node, room), priority: OPERAND_OF_EQUALS };
    return [
      { text: name, isVariable: true, ...(suffix && { suffix }) },
      { text: equals },
      ...apart(codeOf(value, writing), equals),
    ];
  }

  /** What the unification that made `node` did to the variables of its clause. */
  clauseBindings(node: Node, room = ROOM): Code[] {
    const { parent, frame, frameNames } = node;
    const now = this.resolver(node);
    return (frame ?? [])
      .flatMap((variable, i) => {
        const name = frameNames[i];
        return parent && name && now(variable) !== variable
          ? [[this.nameInCopy(name, parent), variable] as const]
          : [];
      })
      .slice(0, MOST_BINDINGS)
      .map(([name, variable]) => this.binding(name, variable, node, " = ", room));
  }

  private nameInCopy(name: string, triedAt: Node): string {
    return this.names.ofCopy(name, triedAt.copies + 1);
  }

  /** Where one clause can apply in several ways, its own variables tell those apart, so they follow. */
  allBindings(node: Node, equals: string, room = ROOM): Code[] {
    const { parent, frame, frameNames } = node;
    const clause = this.record.steps[node.step].alternative?.clause;
    const own = this.bindings(node, equals, room);
    if (!parent || !frame || !clause || !this.sides(parent, clause, frame)) return own;
    const writing = { ...this.writing(node, room), priority: OPERAND_OF_EQUALS };
    const bound = frame.flatMap((variable, i) => {
      const name = frameNames[i];
      if (!name || name.endsWith("_") || this.resolver(node)(variable) instanceof Var) return [];
      return [
        [{ text: name, isVariable: true }, { text: equals }, ...apart(codeOf(variable, writing), equals)],
      ];
    });
    return [...new Map([...own, ...bound].map((binding) => [codeText(binding), binding])).values()].slice(
      0,
      MOST_BINDINGS,
    );
  }

  /** The terms that the subgoal of `node` unifies, with a clause or by itself, if that is not first-order. */
  sides(node: Node, clause?: Clause, frame?: Frame): [Term, Term] | null {
    const { matching } = this.record.world.system;
    if (!matching) return null;
    const head = clause?.functor.of(
      instantiateAll(clause.head, frame ?? freshVariables(clause.variableNames.length)),
    );
    return matching.sides(firstSubgoal(node.goal) as Callable, head ?? null, this.resolver(node));
  }

  /** "unifier" or "matcher" */
  get unifierNoun(): string {
    return this.record.world.system.matching?.noun ?? "unifier";
  }

  /** New variables for a clause or a loop, and how to write terms with the names that they have in the text. */
  source(
    variableNames: Clause["variableNames"],
    node: Node,
    room = ROOM,
  ): { frame: Frame; writing: WriteOptions } {
    const frame = freshVariables(variableNames.length);
    const names = new Map(frame.map((variable, i) => [variable, variableNames[i] ?? "_"]));
    const nameOf = (variable: Var) => names.get(variable) ?? this.names.of(variable);
    const suffixOf = (name: string) => (variableNames.includes(name) ? undefined : this.names.suffixOf(name));
    return { frame, writing: { ...this.writing(node, room), nameOf, suffixOf } };
  }

  /** A copy of a clause's head, with the names that its variables get when it is tried at `node`. */
  renamedHead(clause: Clause, node: Node, room = ROOM): { args: Term[]; writing: WriteOptions } {
    const names = clause.variableNames.map((name) => name && this.nameInCopy(name, node));
    const { frame, writing } = this.source(names, node, room);
    return {
      args: instantiateAll(clause.head, frame),
      writing: { ...writing, suffixOf: this.names.suffixOf },
    };
  }

  /** A copy of a clause's head, written as in the text. */
  head(clause: Clause, node: Node, room = ROOM): { args: Term[]; writing: WriteOptions } {
    const { frame, writing } = this.source(clause.variableNames, node, room);
    return { args: instantiateAll(clause.head, frame), writing };
  }
}

/** Keeps `X=` and `>` from reading as `X=>`. */
function apart(value: Code, equals: string): Code {
  return equals.endsWith("=") && isSymbolic(value[0]?.text[0] ?? "") ? [{ text: " " }, ...value] : value;
}

export function predicateName({ name, arity }: Functor): string {
  // Names such as go' and |- need no quotes in the one dialect where they are likely to occur.
  return `${/^(\p{Ll}[\w']*|[-+*/\\^<>=~:@&$|;%!]{2,}|\[\|\|\])$/u.test(name) ? name : quotedName(name)}/${arity}`;
}
