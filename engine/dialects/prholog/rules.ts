// Turns rules, strategy definitions and queries into clauses and goals of the machine.

import { isControl } from "../../core/program/body.ts";
import { foldParsed, parsedCompound, type Parsed } from "../../core/syntax/parsed.ts";
import type { NamedVariable } from "../../core/syntax/parser.ts";
import type { Sentence } from "../../core/syntax/reader.ts";
import { kindByPrefix } from "../../core/syntax/tokenizer.ts";
import type { Diagnostic } from "../../core/syntax/source.ts";
import { listOf } from "../../core/terms/list.ts";
import { APPLICATION, CONTEXT, SEQUENCE } from "../../core/terms/patterns.ts";
import { AND, CONS, EQUALS, IF, NIL, NOT, RULE } from "../../core/terms/symbols.ts";
import { atom, Atom, functor, match, Struct, Var, type Functor, type Term } from "../../core/terms/term.ts";
import { someSubterm } from "../../core/terms/walk.ts";
import { ATOM, CHECK, DEFERRED, hedgeOf, NEVER_YIELDS, partsOf, SPLICED, WHERE, YIELDS } from "./hedges.ts";
import { fault, Patterns } from "./patterns.ts";
import { applying, ID } from "./strategies.ts";

const DEFINITION = functor(":=", 2);
const IN = functor("in", 2);
const ASKING = functor("?", 2);

const bindingOf = ({ name, variable }: NamedVariable) => Struct.of(EQUALS, [atom(name), variable]);

const partsIf = (parsed: Parsed, link: Functor) => (match(parsed.term, link) ? parsed.args : undefined);
const at = ({ from, to }: Parsed, term: Term): Parsed => ({ from, to, term });

/** The items of `link(A, link(B, ...))`, and last what ends the chain. */
function chain(parsed: Parsed, link: Functor): Parsed[] {
  const items = [parsed];
  for (let parts = partsIf(parsed, link); parts; parts = partsIf(parts[1], link))
    items.splice(-1, 1, ...parts);
  return items;
}

function conjuncts(body: Parsed): Parsed[] {
  const goals: Parsed[] = [];
  const isGoal = (part: Parsed) => !partsIf(part, AND);
  foldParsed(body, (part) => isGoal(part) && goals.push(part), isGoal);
  return goals;
}

function joined(goals: Parsed[]): Parsed {
  return goals.reduceRight((rest, goal) => parsedCompound(AND, [goal, rest], goal.from, rest.to));
}

/** Null for a Prolog goal. */
function takenApart(literal: Parsed) {
  const [own, constraints] = partsIf(literal, WHERE) ?? [literal];
  const [strategy, arrow] = partsIf(own, ATOM) ?? [];
  const [left, right] = (arrow && (partsIf(arrow, YIELDS) ?? partsIf(arrow, NEVER_YIELDS))) ?? [];
  if (right)
    return {
      strategy,
      left,
      right,
      isNegated: !partsIf(arrow, YIELDS),
      constraints: constraints as Parsed | undefined,
    };
  if (arrow || constraints || partsIf(own, YIELDS))
    throw fault("atom_expected", "A ρ-atom is written Strategy :: Hedge ==> Hedge.", literal);
  return null;
}

function constraintsOf(list: Parsed, patterns: Patterns): Term {
  const items = chain(list, CONS);
  const malformed = (place: Parsed) =>
    fault(
      "constraint_expected",
      "Constraints are written where [s_X in Expression, c_C in Expression].",
      place,
    );
  if (items.pop()?.term !== NIL) throw malformed(list);
  return listOf(
    items.map((item) => {
      const [subject, expression] = partsIf(item, IN) ?? [item];
      const name = subject.term instanceof Atom ? subject.term.name : "";
      const kind = kindByPrefix(name);
      if (!expression || (kind !== "sequence" && kind !== "context")) throw malformed(item);
      return Struct.of(IN, [
        patterns.variable(name, "input", subject),
        patterns.read(expression, "constraint"),
      ]);
    }),
  );
}

function prologGoal(goal: Parsed, patterns: Patterns): Parsed {
  const isLeaf = ({ term }: Parsed) => !(term instanceof Struct && isControl(term.functor));
  const negations: Parsed[] = [];
  foldParsed(goal, (part) => partsIf(part, NOT) && negations.push(part), isLeaf);
  const needsSplicing = (part: Term) =>
    partsOf(part)[0] === APPLICATION || match(part, SEQUENCE) !== null || match(part, CONTEXT) !== null;
  const translate = (part: Parsed, args: Parsed[]) => {
    if (args.length > 0) return parsedCompound((part.term as Struct).functor, args, part.from, part.to);
    const term = patterns.read(
      part,
      negations.some(({ from, to }) => from <= part.from && part.to <= to) ? "negated" : "goal",
    );
    return at(part, someSubterm([term], needsSplicing) ? Struct.of(SPLICED, [term]) : term);
  };
  return foldParsed<Parsed>(goal, translate, isLeaf);
}

function literalOf(literal: Parsed, patterns: Patterns): Parsed {
  const parts = takenApart(literal);
  if (!parts) return prologGoal(literal, patterns);
  const { left, right, isNegated, constraints } = parts;
  const strategy = patterns.term(parts.strategy, "input");
  const hedges = [patterns.hedge(left, "input"), patterns.hedge(right, isNegated ? "filter" : "output")];
  const own = Struct.of(ATOM, [strategy, Struct.of(isNegated ? NEVER_YIELDS : YIELDS, hedges)]);
  return at(literal, constraints ? Struct.of(WHERE, [own, constraintsOf(constraints, patterns)]) : own);
}

/** The caller's pattern is matched last: by the last literal if that gives the right side as it is, or else by `id`. */
function ruleOf(
  head: Parsed,
  strategy: Term,
  left: Term,
  right: Term,
  goals: Parsed[],
  isPassedOn: boolean,
): Parsed {
  if (goals.length === 0) return at(head, applying(strategy, left, right));
  const pattern = new Var();
  const last = goals[goals.length - 1];
  const finish = ({ args: [own, arrow] }: Struct) =>
    at(last, applying(own, (arrow as Struct).args[0], pattern));
  const body = isPassedOn
    ? goals.with(-1, finish(last.term as Struct))
    : [...goals, at(head, applying(ID, right, pattern))];
  return parsedCompound(
    RULE,
    [at(head, applying(strategy, left, Struct.of(DEFERRED, [right, pattern]))), joined(body)],
    head.from,
    last.to,
  );
}

function clauseOf(parsed: Parsed, patterns: Patterns): Parsed {
  const [name, meaning] = partsIf(parsed, DEFINITION) ?? [];
  if (meaning) {
    const strategy = patterns.term(name, "output");
    const [left, right] = ["s_In", "s_Out"].map((name) => {
      const variable = new Var();
      patterns.unnamed.push({ name, variable, occurrences: [] });
      return hedgeOf([Struct.of(SEQUENCE, [variable])]);
    });
    return ruleOf(
      name,
      strategy,
      left,
      right,
      [at(meaning, applying(patterns.term(meaning, "input"), left, right))],
      true,
    );
  }

  const [head, body] = partsIf(parsed, RULE) ?? [parsed];
  const parts = takenApart(head);
  if (!parts) {
    foldParsed(parsed, (part) => {
      if (partsIf(part, ATOM)) throw fault("nested_atom", "A ρ-atom cannot stand in a Prolog clause.", part);
    });
    return parsed;
  }
  if (parts.isNegated) throw fault("negated_head", "The head of a rule has ==>, not =\\=>.", head);
  const strategy = patterns.term(parts.strategy, "output");
  const left = patterns.hedge(parts.left, "output");
  const { constraints } = parts;
  const isFree = ({ term }: Parsed, inside: boolean[]) => {
    const { name = "" } = partsOf(term)[0] as Partial<Atom>;
    return (
      inside.includes(true) ||
      (kindByPrefix(name) !== undefined && name.length > 2 && !patterns.bound.has(name))
    );
  };
  const isLate = constraints && foldParsed(constraints, isFree);
  const check = () =>
    constraints ? [at(constraints, Struct.of(CHECK, [constraintsOf(constraints, patterns)]))] : [];
  const literals = body ? conjuncts(body) : [];
  const goals = [
    ...(isLate ? [] : check()),
    ...literals.map((literal) => literalOf(literal, patterns)),
    ...(isLate ? check() : []),
  ];
  const right = patterns.hedge(parts.right, "input");

  const last = body && !isLate ? takenApart(literals[literals.length - 1]) : null;
  const { name: result = "" } = parts.right.term instanceof Atom ? parts.right.term : {};
  const isPassedOn =
    last?.right.term === parts.right.term &&
    !last.isNegated &&
    !last.constraints &&
    kindByPrefix(result) === "sequence" &&
    patterns.variables.get(result)?.occurrences.length === 2;
  return ruleOf(head, strategy, left, right, goals, isPassedOn);
}

/** An arrow binds more loosely than a comma, so it takes the terms around it. */
function swallowingArrows(root: Parsed): Diagnostic[] {
  const isLoose = (part: Parsed) => partsIf(part, AND)?.[0].from === part.from;
  const warnings: Diagnostic[] = [];
  const warn = (hedge: Parsed) =>
    foldParsed(hedge, (part) => {
      if (!partsIf(part, IF)?.some(isLoose)) return;
      const message =
        "This -> takes in the terms beside it, up to the brackets. For one term of the hedge, write (x -> z).";
      warnings.push({
        severity: "warning",
        code: "unbracketed-arrow",
        message,
        from: part.from,
        to: part.to,
      });
    });
  foldParsed(root, (part) => (partsIf(part, YIELDS) ?? partsIf(part, NEVER_YIELDS))?.forEach(warn));
  return warnings;
}

export function translate(sentence: Sentence, role: "clause" | "query"): Sentence {
  const patterns = new Patterns();
  const [query = sentence.parsed, result] = (role === "query" && partsIf(sentence.parsed, ASKING)) || [];
  const clause = role === "clause" ? clauseOf(sentence.parsed, patterns) : null;
  const goals = clause ? [clause] : conjuncts(query).map((literal) => literalOf(literal, patterns));
  const inTextOrder = [...patterns.variables.values()].sort(
    (a, b) => a.occurrences[0].from - b.occurrences[0].from,
  );
  // In ?(Query, Result), the bindings are reported in Result alone.
  if (result) goals.push(at(result, Struct.of(EQUALS, [result.term, listOf(inTextOrder.map(bindingOf))])));
  const own = inTextOrder.map((each) => (result ? { ...each, isAnonymous: true } : each));
  return {
    ...sentence,
    parsed: joined(goals),
    variables: [...own, ...sentence.variables, ...patterns.unnamed],
    warnings: swallowingArrows(sentence.parsed),
  };
}
