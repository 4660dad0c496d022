// Code for a predicate: it picks the candidates by an argument, and tries a head and the tests after it before it
// pushes a choice point.

import type { Continuation, Point } from "../machine/continuation.ts";
import type { Goal } from "../machine/goal.ts";
import type { Clause } from "../program/clause.ts";
import type { Predicate } from "../program/predicate.ts";
import { isCompound, type Template } from "../program/template.ts";
import { Atom, type Term } from "../terms/term.ts";
import { BodyWriter, continuationOf, valueIn } from "./body.ts";
import { BARRIER, flowOf, isCompilable } from "./flow.ts";
import { Path } from "./path.ts";
import { argumentNames, type Code } from "./adapters.ts";
import type { Runtime } from "./runtime.ts";
import { Source } from "./source.ts";

/** A list of candidates. As a point, it takes the call up again with them. */
class Candidate implements Point {
  resume: (continuation: Continuation) => Goal | null = () => null;

  constructor(
    readonly index: number,
    readonly later: Candidate | null,
  ) {}
}

/** Undefined where any key may fit. */
function keyOf(template: Template): unknown {
  return isCompound(template)
    ? template.functor
    : template instanceof Atom || typeof template === "number"
      ? template
      : undefined;
}

function writeClause(clause: Clause, path: Path, writer: BodyWriter, runtime: Runtime): void {
  path.names.set(BARRIER, "barrier");
  clause.head.forEach((template, i) => {
    if (path.isNew(template)) path.names.set(template.index, `a${i}`);
    else path.unify(`a${i}`, template);
  });
  path.inferences++;
  writer.write(flowOf(clause, runtime.world), path);
}

/** For a predicate whose candidates are picked outside. */
export function compileClause(
  clause: Clause,
  runtime: Runtime,
): (args: Term[], next: Goal, barrier: number) => Goal | null {
  const path = new Path(new Source());
  for (const [i, name] of argumentNames(clause.head.length).entries())
    path.source.add(`const ${name} = args[${i}];`);
  writeClause(clause, path, new BodyWriter(runtime), runtime);
  return path.source.finish(["args", "next", "barrier"], runtime.names);
}

const MAX_CLAUSES = 24;
const MAX_BYTES = 30_000;

export function fitsOneFunction(predicate: Predicate): boolean {
  if (predicate.isDynamic || predicate.size > MAX_CLAUSES) return false;
  const clauses = predicate.clauses();
  return clauses.every(isCompilable) && clauses.reduce((sum, { bytes }) => sum + bytes, 0) <= MAX_BYTES;
}

export function compilePredicate(predicate: Predicate, runtime: Runtime): Code {
  const clauses = predicate.clauses();
  const args = argumentNames(predicate.functor.arity);
  const source = new Source();
  const lists = new Map<string, Candidate>();
  const listOf = (indices: number[]): Candidate | null => {
    if (indices.length === 0) return null;
    if (!lists.has(indices.join()))
      lists.set(indices.join(), new Candidate(indices[0], listOf(indices.slice(1))));
    return lists.get(indices.join()) as Candidate;
  };

  /** Narrows the candidates by the first argument that tells them apart, or by the next if that is unbound. */
  function select(indices: number[], places: number[]): string {
    const [place, ...others] = places.filter((i) =>
      indices.some((index) => keyOf(clauses[index].head[i]) !== undefined),
    );
    if (indices.length < 2 || place === undefined) return `candidate = ${source.constant(listOf(indices))};`;
    const arg = args[place];
    const keyAt = (index: number) => keyOf(clauses[index].head[place]);
    const fitting = (key: unknown) =>
      `candidate = ${source.constant(listOf(indices.filter((index) => [key, undefined].includes(keyAt(index)))))};`;
    const keys = [...new Set(indices.map(keyAt))].filter((key) => key !== undefined);
    const isConstant = (key: unknown) => typeof key === "number" || key instanceof Atom;
    const cases = (subject: string, among: unknown[]) =>
      among.map((key) => `if (${subject} === ${source.constant(key)}) ${fitting(key)} else `).join("") +
      fitting(undefined);
    return `while (${arg}.constructor === Var && ${arg}.value !== null) ${arg} = ${arg}.value;
if (${arg}.constructor === Struct) { ${cases(
      `${arg}.functor`,
      keys.filter((key) => !isConstant(key)),
    )} }
else if (${arg}.constructor === Var) { ${select(indices, others.slice(0, 1))} }
else { ${cases(arg, keys.filter(isConstant))} }`;
  }

  const places = [...args.keys()].filter((i) => clauses.some(({ head }) => keyOf(head[i]) !== undefined));
  const start = new Candidate(-1, null);
  const jump = (values: string[]) => {
    const held = values.map(() => source.local());
    const assigned = (targets: string[], from: string[]) =>
      targets.map((target, i) => `${target} = ${from[i]};`).join(" ");
    return `${assigned(held, values)} ${assigned(args, held)} candidate = null; continue call;`;
  };
  const writer = new BodyWriter(runtime, { predicate, jump });
  source.add(
    "call: for (;;) {",
    "if (candidate === null) {",
    `if (S.fuel <= 0) return ${continuationOf(source.constant(start), args)};`,
    select([...clauses.keys()], places),
    "}",
    "const barrier = E.length; let mark = 0, clock = 0;",
    "while (candidate !== null) {",
    "const index = candidate.index; candidate = candidate.later;",
    "switch (index) {",
  );
  clauses.forEach((clause, index) => {
    const path = new Path(source);
    if (clauses.length > 1 && places.length > 0) path.dereferenced.add(args[places[0]]);
    const ifMore = (code: string) => `if (candidate !== null) { ${code} }`;
    if (index < clauses.length - 1) {
      path.pending = {
        slot: BARRIER,
        protect: ifMore("mark = TE.length; T.boundary = clock = variableClock();"),
        drop: ifMore("R.settle(mark);"),
        push: () => ifMore(`C.push(${continuationOf("candidate", args)}, RESUME, mark, clock);`),
        leave: () => `${path.isProtected ? ifMore("R.undo(mark);") : ""} break attempt;`,
      };
    }
    source.add(`case ${index}: attempt: {`);
    writeClause(clause, path, writer, runtime);
    source.add("} break;");
  });
  source.add("}", "}", "return null;", "}");
  const code = source.finish<Code>([...args, "next", "candidate"], runtime.names);

  const again = new Source();
  const values = args.map((_, i) => valueIn("continuation", i));
  again.add(
    `return ${again.constant(code)}(${[...values, "continuation.next"]}, this.index < 0 ? null : this);`,
  );
  const resume = again.finish<Point["resume"]>(["continuation"], {});
  for (const candidate of [start, ...lists.values()]) candidate.resume = resume;
  return code;
}
