// Code that unifies a term with a template. It builds only the parts of the template that meet a variable.

import { Pattern, Slot, type Template } from "../core/program/template.ts";
import { BYTES } from "../core/terms/heap.ts";
import { Atom, Var } from "../core/terms/term.ts";
import { slotsIn } from "./flow.ts";
import { argumentIn, dereferencing, type Path } from "./path.ts";

/** For each new variable of the template, its local: the same whether it is read from a compound or made for one. */
type Targets = ReadonlyMap<number, string>;

export function writeUnification(expression: string, template: Template, path: Path): void {
  if (path.isNew(template)) return void path.names.set(template.index, path.held(expression));
  match(expression, template, new Map(slotsIn([template]).map((slot) => [slot, path.source.local()])), path);
  path.dereferenced.clear();
}

function match(expression: string, template: Template, targets: Targets, path: Path): void {
  const { source } = path;
  if (path.isNew(template)) {
    path.names.set(template.index, targets.get(template.index) as string);
    return source.add(`${targets.get(template.index)} = ${expression};`);
  }
  if (!path.isWary && ((template as Template) instanceof Slot || template instanceof Var))
    return unifyKnown(expression, path.build(template), path);
  if (!(template instanceof Pattern || template instanceof Atom || typeof template === "number"))
    return source.add(`if (!${general(expression, path.build(template), path)}) ${path.failure()}`);

  const term = path.deref(expression);
  path.dereferenced.clear();
  if (template instanceof Pattern) return matchCompound(term, template, targets, path);
  const wanted = source.constant(template);
  source.add(
    `if (${term} !== ${wanted}) { if (${term}.constructor === Var) ${path.bind(term, wanted)} else ${path.failure()} }`,
  );
}

function matchCompound(term: string, template: Pattern, targets: Targets, path: Path): void {
  const { source } = path;
  const writing = path.fork();
  const fresh = [...new Set(slotsIn([template]))].filter((slot) => !path.names.has(slot));
  const isAllFresh = slotsIn([template]).every((slot) => fresh.includes(slot));
  source.add(`if (${term}.constructor === Var) {`);
  for (const slot of fresh) {
    writing.names.set(slot, targets.get(slot) as string);
    source.add(`${targets.get(slot)} = new Var();`);
  }
  const built = writing.held(writing.build(template));
  source.add(`S.bytes += ${template.bytes + fresh.length * BYTES.variable};`);
  if (path.isWary && !isAllFresh)
    source.add(`if (T.occursCheck !== false) { if (!${general(term, built, path)}) ${path.failure()} } else`);
  source.add(
    path.bind(term, built),
    `} else if (${term}.functor === ${source.constant(template.functor)}) {`,
  );
  template.args.forEach((arg, i) => match(argumentIn(term, template.functor, i), arg, targets, path));
  source.add(`} else ${path.failure()}`);
}

function general(left: string, right: string, path: Path): string {
  const call = `unify(${left}, ${right}, T)`;
  return path.binding(path.isWary ? `(T.occursCheck !== false && (${path.blame()}), ${call})` : call);
}

/** Two terms of which nothing is known. Most often one is a variable, or they are constants. */
function unifyKnown(left: string, right: string, path: Path): void {
  const { source } = path;
  const [a, b, spare] = [source.local(), source.local(), source.local()];
  path.dereferenced.clear();
  source.add(
    `${a} = ${left}; ${dereferencing(a)} ${b} = ${right}; ${dereferencing(b)}
if (${a} !== ${b}) {
if (${b}.constructor === Var && !(${a}.constructor === Var && ${a}.id > ${b}.id)) { ${spare} = ${a}; ${a} = ${b}; ${b} = ${spare}; }
if (${a}.constructor === Var) ${path.bind(a, b)}
else if (typeof ${a} === "number" || ${a}.constructor === Atom || !${general(a, b, path)}) ${path.failure()}
}`,
  );
}
