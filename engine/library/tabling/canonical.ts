// Hash consing. The tables keep one copy of each term, so to look up a part of an earlier call or answer takes no walk.

import { Pattern, Slot, type Template } from "../../core/program/template.ts";
import { memoryError, PrologError, typeError } from "../../core/terms/errors.ts";
import { BYTES, charge, chargeWork, fits, integerBytes, structBytes } from "../../core/terms/heap.ts";
import {
  Atom,
  deref,
  Float,
  isStruct,
  isVar,
  Str,
  Struct,
  type Functor,
  type Term,
  type Var,
} from "../../core/terms/term.ts";
import { Row, RowSet } from "./rows.ts";

/** Beyond this many, searching a list costs more than a map. */
const FEW_VARIABLES = 16;
/** A walk that has met this many compounds starts to remember them, since they may be shared. */
const FEW_COMPOUNDS = 1000;
const SLOTS: Slot[] = [];

/** Numbers variables in the order in which they are met. */
export class Numbering {
  readonly variables: Var[] = [];
  private places: Map<Var, number> | null = null;

  slotOf(variable: Var): Slot {
    const { variables } = this;
    let place = this.places ? (this.places.get(variable) ?? -1) : variables.indexOf(variable);
    if (place < 0) {
      place = variables.push(variable) - 1;
      if (place === FEW_VARIABLES) this.places = new Map(variables.map((each, i) => [each, i]));
      this.places?.set(variable, place);
    }
    return (SLOTS[place] ??= new Slot(place));
  }
}

class Compound extends Row {
  constructor(
    args: Template[],
    hash: number,
    readonly template: Struct | Pattern,
  ) {
    super(args, hash);
  }
}

const isOpen = (template: Template) => template instanceof Slot || template instanceof Pattern;

function constrained(variable: Var): PrologError {
  const advice = "A table cannot keep a constraint or a waiting goal. Post it after the tabled call.";
  return new PrologError(typeError("free_of_attvar", variable).formal, advice);
}

export class CanonicalTerms {
  bytes = 0;
  private readonly numbers = new Map<object, number>();
  private readonly constants = new Map<string, Term>();
  private readonly compounds = new Map<Functor, RowSet<Compound>>();

  keep(bytes: number): void {
    this.bytes += bytes;
    charge(bytes);
  }

  /** Small enough for V8 to keep unboxed. */
  hashOf(templates: readonly Template[]): number {
    let hash = 0;
    for (let i = 0; i < templates.length; i++) {
      hash = Math.imul(hash ^ this.numberOf(templates[i]), 0x2c1b3c6d) + i;
      hash ^= hash >>> 15;
    }
    return hash & 0x3fffffff;
  }

  private numberOf(template: Template): number {
    if (typeof template === "number")
      return (template | 0) === template ? template : template ^ (template / 2 ** 32);
    if (typeof template === "bigint") return Number(template % 0x3fffffddn);
    if (template.constructor === Slot) return ~(template as Slot).index;
    return this.numbers.get(template) ?? this.register(template);
  }

  private register(template: object): number {
    const text = template instanceof Atom ? template.name : template instanceof Str ? template.text : "";
    this.keep(BYTES.variable + text.length * BYTES.character + (template instanceof Atom ? BYTES.atom : 0));
    const number = this.numbers.size + 0x20000000;
    this.numbers.set(template, number);
    return number;
  }

  allOf(terms: readonly Term[], count: number, numbering: Numbering): Template[] {
    const templates = new Array<Template>(count);
    for (let i = 0; i < count; i++) templates[i] = this.of(terms[i], numbering);
    return templates;
  }

  of(given: Term, numbering: Numbering): Template {
    const term = deref(given);
    if (typeof term === "number" || term.constructor === Atom) return term;
    if (isStruct(term)) return this.numbers.has(term) ? term : this.ofCompound(term, numbering);
    if (isVar(term)) {
      if (term.attributes !== null && isRestricted(term)) throw constrained(term);
      return numbering.slotOf(term);
    }
    if (typeof term === "bigint") return term;
    const key = term instanceof Float ? `${term.value} ${1 / term.value}` : `"${(term as Str).text}`;
    if (!this.constants.has(key)) this.constants.set(key, term);
    return this.constants.get(key) as Term;
  }

  private ofCompound(root: Struct, numbering: Numbering): Template {
    const path = [root];
    const parts: Template[][] = [[]];
    let done: Map<Struct, Template> | null = null;
    for (let compounds = 0; ;) {
      const [term, args] = [path[path.length - 1], parts[parts.length - 1]];
      if (args.length < term.functor.arity) {
        const arg = deref(term.arg(args.length));
        if (!isStruct(arg) || this.numbers.has(arg)) args.push(this.of(arg, numbering));
        else if (done?.has(arg)) args.push(done.get(arg) as Template);
        // A walk into a cycle repeats itself, so sooner or later it meets the term at half its depth.
        else if (arg === path[(path.length - 1) >> 1]) throw typeError("acyclic_term", root);
        else void (path.push(arg), parts.push([]));
        continue;
      }
      const template = this.compound(term.functor, args);
      if (++compounds > FEW_COMPOUNDS) (done ??= new Map()).set(term, template);
      void (path.pop(), parts.pop());
      if (path.length === 0) return (chargeWork(4 * compounds), template);
      parts[parts.length - 1].push(template);
    }
  }

  private compound(functor: Functor, args: Template[]): Template {
    let known = this.compounds.get(functor);
    if (!known) this.compounds.set(functor, (known = new RowSet()));
    const hash = this.hashOf(args);
    const found = known.find(args, hash);
    if (found) return found.template;
    const template = args.some(isOpen) ? new Pattern(functor, args) : Struct.of(functor, args as Term[]);
    if (template instanceof Pattern && !fits(2 * template.bytes))
      throw memoryError("The term is too large for a table.");
    known.add(new Compound(args, hash, template));
    this.register(template);
    this.keep(structBytes(functor.arity) + rowBytes(args));
    return template;
  }
}

function isRestricted({ attributes }: Var): boolean {
  if (!attributes) return false;
  let { delays } = attributes;
  while (delays && delays.delay.woken.value !== null) delays = delays.older;
  return delays !== null || attributes.constrained !== null || attributes.values.length > 0;
}

/** With its place in a set. */
export function rowBytes(values: readonly Template[]): number {
  let bytes = BYTES.row + values.length * BYTES.argument;
  for (const value of values) if (typeof value === "bigint") bytes += integerBytes(value);
  return bytes;
}
