// How compounds are written.

import type { Notation, Piece } from "../../core/syntax/notation.ts";
import { ARGUMENT_PRIORITY, type Operators } from "../../core/syntax/operators.ts";
import { AND, RULE } from "../../core/terms/symbols.ts";
import { Struct, type Resolve, type Term } from "../../core/terms/term.ts";
import { BRACES, FAT, INDEX, infixNamed, PRIORITIES } from "./fixity.ts";

type Layout = NonNullable<Notation["layout"]>;

/** A term may be cyclic, and no formula that a person reads is so deep. */
const LONGEST_SPINE = 200;

const whole = (term: Term): Piece => ({ term, limit: ARGUMENT_PRIORITY });
const listed = (args: Term[]) => args.flatMap((arg, i) => (i > 0 ? [", ", whole(arg)] : [whole(arg)]));

/** Every name stands before its arguments, as in `toString`. */
export const prefixLayout: Layout = ({ functor: { atom }, args }) => {
  if (atom === BRACES) return ["{", ...listed(args), "}"];
  if (atom === INDEX && args.length === 2) return [whole(args[0]), "[", whole(args[1]), "]"];
  return [atom.name, "(", ...listed(args), ")"];
};

/** The same, but it reads back, as in `(+)(a, b)`. */
export const canonicalLayout = ({ functor: { atom, name }, args }: Struct): Piece[] =>
  atom === BRACES
    ? ["{", ...listed(args), "}"]
    : [/^\p{L}/u.test(name) ? `${name}(` : `(${name})(`, ...listed(args), ")"];

/**
 * @param isOutput for `write` and `show`. Programs that print their own derivations expect the original's text, which
 * has no brackets after `[| |]` or round a loose prefix, although it may then not read back.
 */
export function layoutWith(operators: Operators, isOutput = false): Layout {
  const { infix, prefix } = operators;
  /** Its own priority, and the most that its last operand may have. Null if it ends in a bracket. */
  const openingOf = (term: Term) => {
    if (!(term instanceof Struct)) return null;
    const { atom, name, arity } = term.functor;
    if (atom === FAT && arity === 2)
      return { priority: PRIORITIES.fat, right: PRIORITIES.fat, isPrefix: true };
    const operator = arity === 2 ? infixNamed(operators, name) : arity === 1 ? prefix.get(name) : undefined;
    return operator ? { priority: operator.priority, right: operator.right, isPrefix: arity === 1 } : null;
  };
  /** A prefix form needs no brackets as the last operand, however loose it is. */
  const last = (term: Term, limit: number, resolve: Resolve): Piece =>
    openingOf(resolve(term))?.isPrefix ? whole(term) : { term, limit };
  /** So an operand that ends in a loose one needs them, or that would take what follows. */
  const first = (term: Term, limit: number, resolve: Resolve): Piece => {
    if (isOutput) return last(term, limit, resolve);
    let [end, room] = [resolve(term), limit];
    for (
      let count = 0, opening = openingOf(end);
      opening && count < LONGEST_SPINE;
      count++, opening = openingOf(end)
    ) {
      if (opening.isPrefix && opening.priority > limit) return { term, limit: 0 };
      if (!opening.isPrefix && opening.priority > room) break;
      [end, room] = [resolve((end as Struct).args.at(-1) as Term), opening.right];
    }
    return { term, limit };
  };

  return (term, limit, resolve) => {
    const { functor, args } = term;
    if (functor === AND || functor === RULE) return null;
    const within = (priority: number, ...pieces: Piece[]) =>
      priority > limit ? ["(", ...pieces, ")"] : pieces;
    if (functor.atom === INDEX && args.length === 2)
      return within(PRIORITIES.index, first(args[0], PRIORITIES.index, resolve), "[", whole(args[1]), "]");
    const opening = openingOf(term);
    if (opening) {
      const room = isOutput && functor.atom === FAT ? ARGUMENT_PRIORITY : opening.right;
      const operand = last(args[args.length - 1], room, resolve);
      if (functor.atom === FAT) return within(opening.priority, "[| ", whole(args[0]), " |] ", operand);
      if (opening.isPrefix) return within(opening.priority, `${functor.name} `, operand);
      const left = first(args[0], infix.get(functor.name)?.left ?? 0, resolve);
      return within(opening.priority, left, ` ${functor.name} `, operand);
    }
    const isQuoted = functor.atom === INDEX || functor.atom === FAT;
    return isQuoted ? canonicalLayout(term) : prefixLayout(term, limit, resolve);
  };
}
