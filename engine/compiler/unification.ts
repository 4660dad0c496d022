// Code that unifies a term with a template. It builds only the parts of the template that meet a variable.

import { Pattern, Slot, type Template } from "../core/program/template.ts";
import { BYTES } from "../core/terms/heap.ts";
import { Atom, Var } from "../core/terms/term.ts";
import { slotsIn } from "./flow.ts";
import { argumentIn, dereferencing, type CodegenState } from "./codegen-state.ts";

/** For each new variable of the template, its local: the same whether it is read from a compound or made for one. */
type Targets = ReadonlyMap<number, string>;

export function writeUnification(expression: string, template: Template, codegen: CodegenState): void {
  if (codegen.isNew(template)) return void codegen.names.set(template.index, codegen.held(expression));
  match(
    expression,
    template,
    new Map(slotsIn([template]).map((slot) => [slot, codegen.source.local()])),
    codegen,
  );
  codegen.dereferenced.clear();
}

function match(expression: string, template: Template, targets: Targets, codegen: CodegenState): void {
  const { source } = codegen;
  if (codegen.isNew(template)) {
    codegen.names.set(template.index, targets.get(template.index) as string);
    return source.add(`${targets.get(template.index)} = ${expression};`);
  }
  if (!codegen.checksBindings && ((template as Template) instanceof Slot || template instanceof Var))
    return unifyKnown(expression, codegen.build(template), codegen);
  if (!(template instanceof Pattern || template instanceof Atom || typeof template === "number"))
    return source.add(`if (!${general(expression, codegen.build(template), codegen)}) ${codegen.failure()}`);

  const term = codegen.deref(expression);
  codegen.dereferenced.clear();
  if (template instanceof Pattern) return matchCompound(term, template, targets, codegen);
  const wanted = source.constant(template);
  source.add(
    `if (${term} !== ${wanted}) { if (${term}.constructor === Var) ${codegen.bind(term, wanted)} else ${codegen.failure()} }`,
  );
}

function matchCompound(term: string, template: Pattern, targets: Targets, codegen: CodegenState): void {
  const { source } = codegen;
  const writing = codegen.fork();
  const fresh = [...new Set(slotsIn([template]))].filter((slot) => !codegen.names.has(slot));
  const isAllFresh = slotsIn([template]).every((slot) => fresh.includes(slot));
  source.add(`if (${term}.constructor === Var) {`);
  for (const slot of fresh) {
    writing.names.set(slot, targets.get(slot) as string);
    source.add(`${targets.get(slot)} = new Var();`);
  }
  const built = writing.held(writing.build(template));
  source.add(`S.bytes += ${template.bytes + fresh.length * BYTES.variable};`);
  if (codegen.checksBindings && !isAllFresh)
    source.add(
      `if (T.occursCheck !== false) { if (!${general(term, built, codegen)}) ${codegen.failure()} } else`,
    );
  source.add(
    codegen.bind(term, built),
    `} else if (${term}.functor === ${source.constant(template.functor)}) {`,
  );
  template.args.forEach((arg, i) => match(argumentIn(term, template.functor, i), arg, targets, codegen));
  source.add(`} else ${codegen.failure()}`);
}

function general(left: string, right: string, codegen: CodegenState): string {
  const call = `unify(${left}, ${right}, T)`;
  return codegen.binding(
    codegen.checksBindings ? `(T.occursCheck !== false && (${codegen.blame()}), ${call})` : call,
  );
}

/** Two terms of which nothing is known. Most often one is a variable, or they are constants. */
function unifyKnown(left: string, right: string, codegen: CodegenState): void {
  const { source } = codegen;
  const [a, b, spare] = [source.local(), source.local(), source.local()];
  codegen.dereferenced.clear();
  source.add(
    `${a} = ${left}; ${dereferencing(a)} ${b} = ${right}; ${dereferencing(b)}
if (${a} !== ${b}) {
if (${b}.constructor === Var && !(${a}.constructor === Var && ${a}.id > ${b}.id)) { ${spare} = ${a}; ${a} = ${b}; ${b} = ${spare}; }
if (${a}.constructor === Var) ${codegen.bind(a, b)}
else if (typeof ${a} === "number" || ${a}.constructor === Atom || !${general(a, b, codegen)}) ${codegen.failure()}
}`,
  );
}
