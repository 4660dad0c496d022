import { subgoalTerm, type Goal } from "../machine/goal.ts";
import type { Clause } from "../program/clause.ts";
import { instantiateAll } from "../program/template.ts";
import { VariableNames } from "../record/names.ts";
import type { Node, RunRecord } from "../record/record.ts";
import { firstSubgoal, subgoalsOf } from "../record/subgoals.ts";
import { ARGUMENT_PRIORITY } from "../syntax/operators.ts";
import type { WriteOptions } from "../syntax/writer.ts";
import { freshVariables, Var, type Functor, type Resolve, type Term } from "../terms/term.ts";
import { variablesOf } from "../terms/walk.ts";
import { code, codeOf, type Code } from "./text.ts";
import { quotedName } from "../syntax/constants.ts";
import { isSymbolic } from "../syntax/characters.ts";

/** The characters that a term may take in a sentence. */
const ROOM = 48;
const OPERAND_OF_EQUALS = 699;

/** Makes text for the terms of a record, each as it was at a given node. */
export class Printer {
  readonly names: VariableNames;
  private readonly answer: Term;

  constructor(readonly record: RunRecord) {
    this.names = new VariableNames(record);
    let last: Goal = record.nodes[0].goal;
    while (last.next) last = last.next;
    this.answer = subgoalTerm(last);
  }

  resolver(node: Node): Resolve {
    return this.record.bindings.at(node.step);
  }

  writing(node: Node, room = ROOM): WriteOptions {
    const { notation } = this.record.world;
    return {
      notation,
      nameOf: this.names.of,
      resolve: this.resolver(node),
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
    const past = this.resolver(node);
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

  /** What happened to the variables of the parent's first subgoal on the way to `node`. */
  bindings(node: Node, equals: string, room = ROOM): Code[] {
    const { parent } = node;
    if (!parent) return [];
    const writing = { ...this.writing(node, room), priority: OPERAND_OF_EQUALS };
    const now = this.resolver(node);
    return variablesOf([firstSubgoal(parent.goal)], this.resolver(parent), 500)
      .filter((variable) => now(variable) !== variable)
      .slice(0, 8)
      .map((variable) => [
        { text: this.names.of(variable), isVariable: true },
        { text: equals },
        ...apart(codeOf(variable, writing), equals),
      ]);
  }

  /** A copy of a clause's head, and how to write it with the variable names of the program text. */
  head(clause: Clause, node: Node): { args: Term[]; writing: WriteOptions } {
    const frame = freshVariables(clause.variableNames.length);
    const names = new Map(frame.map((variable, i) => [variable, clause.variableNames[i] ?? "_"]));
    const nameOf = (variable: Var) => names.get(variable) ?? this.names.of(variable);
    return { args: instantiateAll(clause.head, frame), writing: { ...this.writing(node), nameOf } };
  }
}

/** Keeps `X=` and `>` from reading as `X=>`. */
function apart(value: Code, equals: string): Code {
  return equals.endsWith("=") && isSymbolic(value[0]?.text[0] ?? "") ? [{ text: " " }, ...value] : value;
}

export function predicateName({ name, arity }: Functor): string {
  return `${quotedName(name)}/${arity}`;
}
