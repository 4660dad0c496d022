// A stored clause is a template: a term with numbered slots for its variables.
// Renaming the clause is filling the slots with new variables.

import { memoryError, representationError } from "../terms/errors.ts";
import { charge, structBytes } from "../terms/heap.ts";
import { Struct, Var, type Functor, type Term } from "../terms/term.ts";
import { foldTerm } from "../terms/walk.ts";

export class Slot {
  constructor(readonly index: number) {}
}

/** A compound with a slot somewhere inside. One without stays a `Struct`, which all instances share. */
export class Pattern {
  /** What one instance takes. */
  readonly bytes: number;

  constructor(
    readonly functor: Functor,
    readonly args: readonly Template[],
  ) {
    this.bytes = args.reduce<number>(
      (sum, arg) => sum + (arg instanceof Pattern ? arg.bytes : 0),
      structBytes(args.length),
    );
  }
}

export type Template = Slot | Pattern | Term;
/** What fills the slots. */
export type Frame = Term[];

const MAX_INSTANCE_BYTES = 400e6;

/** The template of a term, and the variable that each slot stands for. */
export function templateOf(term: Term): { template: Template; variables: Var[] } {
  const slots = new Map<Var, Slot>();
  const leaf = (subterm: Term): Template => {
    if (!(subterm instanceof Var)) return subterm;
    if (!slots.has(subterm)) slots.set(subterm, new Slot(slots.size));
    return slots.get(subterm) as Slot;
  };
  const template = foldTerm(term, leaf, ({ functor }, args) => {
    charge(structBytes(args.length));
    return args.every(isTerm) ? new Struct(functor, args) : new Pattern(functor, args);
  });
  if (template === undefined) throw representationError("acyclic_term");
  if (template instanceof Pattern && template.bytes > MAX_INSTANCE_BYTES)
    throw memoryError("The clause is too large to store.");
  return { template, variables: [...slots.keys()] };
}

function isTerm(template: Template): template is Term {
  return !(template instanceof Slot || template instanceof Pattern);
}

export function isCompound(template: Template): template is Pattern | Struct {
  return template instanceof Pattern || template instanceof Struct;
}

// Argument arrays that are still to be filled, and their templates. Empty between calls.
const unfilled: Term[][] = [];
const unfilledFrom: (readonly Template[])[] = [];

export function instantiateAll(templates: readonly Template[], frame: Frame): Term[] {
  const instances = new Array<Term>(templates.length);
  for (let terms: Term[] | undefined = instances; terms; terms = unfilled.pop()) {
    const sources = terms === instances ? templates : (unfilledFrom.pop() as Template[]);
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      if (source instanceof Slot) {
        terms[i] = frame[source.index];
      } else if (source instanceof Pattern) {
        const args = new Array<Term>(source.args.length);
        terms[i] = new Struct(source.functor, args);
        unfilled.push(args);
        unfilledFrom.push(source.args);
        charge(structBytes(args.length));
      } else {
        terms[i] = source;
      }
    }
  }
  return instances;
}

export function instantiate(template: Template, frame: Frame): Term {
  return instantiateAll([template], frame)[0];
}
