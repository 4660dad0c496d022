import { memoryError } from "../terms/errors.ts";
import { chargeWork, roughBits } from "../terms/heap.ts";
import { CONS, CURLY, NIL, NUMBERED_VARIABLE } from "../terms/symbols.ts";
import {
  Atom,
  deref,
  isNumeric,
  Str,
  Struct,
  Var,
  type Numeric,
  type Resolve,
  type Term,
} from "../terms/term.ts";
import { Visited } from "../terms/visited.ts";
import { foldTerm } from "../terms/walk.ts";
import { isAlphanumeric, isSymbolic } from "./characters.ts";
import { letterName, numberText, quote, quotedName } from "./constants.ts";
import { nameIn, showing, type Notation } from "./notation.ts";
import { ARGUMENT_PRIORITY, MAX_PRIORITY, type Operator } from "./operators.ts";
import { APPLICATION, CONTEXT, HEDGE, SEQUENCE } from "../terms/patterns.ts";

export interface WriteOptions {
  readonly notation: Notation;
  readonly nameOf: (variable: Var) => string;
  /** The part of such a name that renaming has added, for those who lay the text out. */
  readonly suffixOf?: (name: string) => string | undefined;
  /** For the same: whether something waits on the variable. */
  readonly isConstrained?: (variable: Var) => boolean;
  readonly quoted?: boolean;
  /** Operators, lists and braces all come in functional notation. */
  readonly ignoreOperators?: boolean;
  /** The same for lists and braces in a dialect that would keep them. */
  readonly showsCells?: boolean;
  /** The same for lists alone, with operators left as they are. */
  readonly showsLists?: boolean;
  readonly numberVariables?: boolean;
  /** Puts spaces round operators that join goals, as people write them. */
  readonly spacious?: boolean;
  /** Puts a space after the comma between two arguments. */
  readonly spacesArguments?: boolean;
  /** The term is bracketed if its own priority is higher. */
  readonly priority?: number;
  readonly resolve?: Resolve;
  /** What to write where a cyclic term meets itself. */
  readonly nameOfCycle?: (term: Struct) => string | undefined;
  /** Once about this many characters are written, an ellipsis stands for each remaining part. */
  readonly room?: number;
  /** Told of every token, with the spaces before it, as it is written. */
  readonly onToken?: (text: string, isVariable: boolean, variable?: Var) => void;
  /** A subterm, known by identity, whose start and end `onFocus` is told of. */
  readonly focus?: Term;
  readonly onFocus?: (isInside: boolean) => void;
}

const MAX_TEXT_LENGTH = 32_000_000;
/** A text that gets this long is measured before it is finished: its term may have shared its way to a vast size. */
const LONG_TEXT = 200_000;
const PIECES_TO_A_BLOCK = 8192;
const VAST_BITS = 2 ** 15;
const SMALL_ROOM = 1000;
const SPACED_PRIORITY = 950;
const ELLIPSIS = "…";

/** A literal token, the depth to return to at the end of a compound, a term, or something to do at that point. */
type Task =
  | string
  | number
  | { readonly term: Term; readonly limit: number; readonly isOperand: boolean }
  | (() => void);

export function writeTerm(term: Term, options: WriteOptions): string {
  return new Writer(options).write(term);
}

class Writer {
  private blocks = "";
  private pieces: string[] = [];
  private lastName = { plain: "", quoted: "''" };
  private length = 0;
  private last = "";
  /** After an operator a `(` needs a space, or it would open arguments. */
  private afterPrefixOperator = false;
  private readonly tasks: Task[] = [];
  /** The compounds that are being written. Meeting one of them again is a cycle. */
  private readonly path = new Visited<Struct>();
  private readonly resolve: Resolve;

  constructor(private readonly options: WriteOptions) {
    this.resolve = showing(options.notation, options.resolve ?? deref);
  }

  write(term: Term): string {
    this.then({ term, limit: this.options.priority ?? MAX_PRIORITY, isOperand: false });
    let isMeasured = this.options.room !== undefined;
    for (let task = this.tasks.pop(); task !== undefined; task = this.tasks.pop()) {
      if (!isMeasured && this.length > LONG_TEXT) {
        isMeasured = true;
        needLength(leastLength(term, this.options.resolve));
        this.path.reclaim();
      }
      if (typeof task === "string") this.emit(task);
      else if (typeof task === "number") this.path.truncate(task);
      else if (typeof task === "function") task();
      else this.term(task.term, task.limit, task.isOperand);
    }
    chargeWork(4 * this.length);
    return this.blocks + this.pieces.join("");
  }

  /** Schedules tasks in this order, ahead of all that were scheduled before. */
  private then(...tasks: Task[]): void {
    for (let i = tasks.length - 1; i >= 0; i--) this.tasks.push(tasks[i]);
  }

  private get isFull(): boolean {
    // Each open compound still owes its closing, so depth uses up room too.
    return this.length + this.tasks.length / 2 > (this.options.room ?? Infinity);
  }

  private emit(token: string, isVariable = false, variable?: Var): void {
    if (token === "") return;
    const text = this.needsSpaceBefore(token) ? ` ${token}` : token;
    if (this.pieces.push(text) === PIECES_TO_A_BLOCK) {
      this.blocks += this.pieces.join("");
      this.pieces = [];
    }
    this.options.onToken?.(text, isVariable, variable);
    this.last = token;
    this.afterPrefixOperator = false;
    needLength((this.length += text.length));
  }

  private needsSpaceBefore(token: string): boolean {
    const { last } = this;
    const after = token[0];
    if (after === "(") return this.afterPrefixOperator;
    if (this.afterPrefixOperator && /^-\d/.test(token)) return true;
    if (after === ")" || after === "," || after === "]") return false;
    if (last === "" || last === "(" || last === "," || last === "[") return false;
    const before = last.slice((last.codePointAt(last.length - 2) ?? 0) > 0xffff ? -2 : -1);
    if (after === "'") return before === "'" || /\d/.test(before);
    return isAlphanumeric(before) ? isAlphanumeric(token) : isSymbolic(before) && isSymbolic(token);
  }

  private name(name: string): string {
    if (!this.options.quoted || this.options.notation.hasPrimes) return this.fitting(name);
    // A large term mostly repeats one name.
    if (name !== this.lastName.plain) this.lastName = { plain: name, quoted: quotedName(this.fitting(name)) };
    return this.lastName.quoted;
  }

  private number(number: Numeric): string {
    // The first digits of a vast integer take seconds to find, and a view may show it in every line.
    const isVast = typeof number === "bigint" && roughBits(number) > VAST_BITS;
    if (!isVast || (this.options.room ?? Infinity) > SMALL_ROOM) return this.fitting(numberText(number));
    const digits = String(number % 10n ** 12n).replace("-", "");
    return (number < 0 ? "-" : "") + ELLIPSIS + digits.padStart(12, "0");
  }

  private fitting(text: string): string {
    const room = Math.max(this.options.room ?? Infinity, 24);
    return text.length > room ? text.slice(0, room) + ELLIPSIS : text;
  }

  private term(given: Term, limit: number, isOperand: boolean): void {
    const { options } = this;
    if (given === options.focus) {
      options.onFocus?.(true);
      this.then(() => options.onFocus?.(false));
    }
    const term = this.resolve(given);
    if (term instanceof Var) {
      this.emit(options.nameOf(term), true, term);
    } else if (term instanceof Atom) {
      const needsBrackets =
        isOperand &&
        !options.notation.layout &&
        options.notation.operators.has(term.name) &&
        !(options.notation.isLenient && (term.name === "," || term.name === "|"));
      if (needsBrackets) this.then("(", this.name(term.name), ")");
      else this.emit(this.name(term.name));
    } else if (isNumeric(term)) {
      this.emit(this.number(term));
    } else if (term instanceof Str) {
      const text = this.fitting(term.text);
      this.emit(!options.quoted ? text : options.notation.hasPrimes ? `"${text}"` : quote(text, '"'));
    } else if (this.isFull) {
      this.emit(ELLIPSIS);
    } else {
      const depth = this.path.size;
      if (!this.path.add(term)) return this.cycle(term);
      this.tasks.push(depth);
      this.compound(term, limit);
    }
  }

  private cycle(term: Struct): void {
    const name = this.options.nameOfCycle?.(term);
    this.emit(name ?? "...", name !== undefined);
  }

  private compound(term: Struct, limit: number): void {
    const { functor, args } = term;
    const pieces = this.options.ignoreOperators
      ? this.options.notation.canonicalLayout?.(term)
      : this.options.notation.layout?.(term, limit, this.resolve);
    if (pieces) {
      for (const piece of pieces.toReversed())
        this.tasks.push(typeof piece === "string" ? piece : { ...piece, isOperand: false });
      return;
    }
    const letter = this.numberedVariable(term);
    if (letter) return this.emit(letter, true);
    if (
      functor === SEQUENCE ||
      (args.length === 1 && (functor.atom === HEDGE || functor.atom === APPLICATION))
    )
      return this.then({ term: args[0], limit: Math.min(limit, ARGUMENT_PRIORITY), isOperand: false });
    if (functor.atom === HEDGE) return this.then("(", argument(args[0]), () => this.arguments(args, 1), ")");
    if (functor === CONTEXT || functor.atom === APPLICATION)
      return this.then(argument(args[0]), "(", argument(args[1]), () => this.arguments(args, 2), ")");
    if (!this.options.ignoreOperators || (this.options.notation.isLenient && !this.options.showsCells)) {
      if (functor === CONS && !this.options.showsLists)
        return this.then("[", argument(args[0]), () => this.listTail(args[1]), "]");
      if (functor === CURLY)
        return this.then("{", { term: args[0], limit: MAX_PRIORITY, isOperand: true }, "}");
    }
    const operator = this.operatorOf(term);
    if (!operator) {
      this.emit(this.name(nameIn(this.options.notation, functor).name));
      this.emit("(");
      this.tasks.push(")");
      if (args.length > 1) this.tasks.push(() => this.arguments(args, 1));
      return void this.tasks.push(argument(args[0]));
    }
    if (operator.priority > limit) {
      this.emit("(");
      this.then(")");
    }
    if (args.length === 2)
      this.then(
        this.leftOperand(args[0], operator),
        () => this.infix(operator),
        operand(args[1], operator.right),
      );
    else if (operator.type.startsWith("f")) this.prefix(operator, args[0]);
    else this.then(this.leftOperand(args[0], operator), this.name(operator.name));
  }

  private numberedVariable({ functor, args }: Struct): string | undefined {
    if (functor !== NUMBERED_VARIABLE || !this.options.numberVariables) return undefined;
    const index = this.resolve(args[0]);
    // SWI-Prolog lets a program give a variable a name in this way.
    if (
      index instanceof Atom &&
      this.options.notation.isLenient &&
      /^[\p{Lu}_][\p{L}\p{N}_]*$/u.test(index.name)
    )
      return index.name;
    return typeof index === "number" && index >= 0 ? letterName(index) : undefined;
  }

  private arguments(args: Term[], index: number): void {
    if (index === args.length) return;
    if (this.isFull) this.then(",", ELLIPSIS);
    else
      this.then(this.options.spacesArguments ? ", " : ",", argument(args[index]), () =>
        this.arguments(args, index + 1),
      );
  }

  private listTail(given: Term): void {
    const tail = this.resolve(given);
    if (tail === NIL) return;
    const comma = this.options.spacesArguments && this.options.notation.isLenient ? ", " : ",";
    if (!(tail instanceof Struct && tail.functor === CONS)) this.then("|", argument(tail));
    else if (this.isFull) this.then(",", ELLIPSIS);
    else if (this.path.add(tail)) this.then(comma, argument(tail.args[0]), () => this.listTail(tail.args[1]));
    else this.then("|", () => this.cycle(tail));
  }

  /** The operator that the term is written with, if any. */
  private operatorOf(term: Term): Operator | undefined {
    if (!(term instanceof Struct) || this.options.ignoreOperators) return undefined;
    if (term.functor === CONS || this.numberedVariable(term)) return undefined;
    const { name, arity } = term.functor;
    const { infix, prefix, postfix } = this.options.notation.operators;
    return arity === 2 ? infix.get(name) : arity === 1 ? (prefix.get(name) ?? postfix.get(name)) : undefined;
  }

  private leftOperand(term: Term, operator: Operator): Task {
    // A right-associative operator of the same priority would capture ours when the text is read back.
    const captures = this.operatorOf(this.resolve(term))?.type.endsWith("y");
    return operand(term, captures ? operator.priority - 1 : operator.left);
  }

  private infix({ name, priority }: Operator): void {
    const text = name === "," || name === "|" ? name : this.name(name);
    const isWord = isAlphanumeric(name);
    if (this.options.spacious && (isWord || priority >= SPACED_PRIORITY))
      return this.emit(name === "," ? ", " : ` ${text} `);
    this.emit(text);
    this.afterPrefixOperator = isWord;
  }

  private prefix(operator: Operator, term: Term): void {
    this.emit(this.name(operator.name) + (this.options.spacious && operator.priority >= 900 ? " " : ""));
    this.afterPrefixOperator = !this.last.endsWith(" ");
    if (operator.name === "-" && this.startsWithDigit(term, operator.right))
      this.then(
        ...(this.options.notation.isLenient
          ? [" ", operand(term, operator.right)]
          : ["(", operand(term, MAX_PRIORITY), ")"]),
      );
    else this.then(operand(term, operator.right));
  }

  /** A minus before such a term would be read as the sign of its first number. */
  private startsWithDigit(given: Term, limit: number): boolean {
    const spine = new Set<Term>();
    for (let term = this.resolve(given); !spine.has(term);) {
      spine.add(term);
      if (isNumeric(term)) return typeof term === "bigint" ? term > 0 : !numberText(term).startsWith("-");
      const operator = this.operatorOf(term);
      if (!operator || operator.priority > limit || operator.type.startsWith("f")) break;
      limit = operator.left;
      term = this.resolve((term as Struct).args[0]);
    }
    return false;
  }
}

function needLength(length: number): void {
  if (length > MAX_TEXT_LENGTH) throw memoryError("The term is too large to write.");
}

/** Found in time that is linear in the memory that the term takes. 0 for a cyclic term. */
function leastLength(term: Term, resolve?: Resolve): number {
  const ofLeaf = (leaf: Term) =>
    leaf instanceof Atom && leaf !== NIL && leaf !== HEDGE ? leaf.name.length : 0;
  const ofCompound = (_: Struct, args: number[]) => args.reduce((sum, length) => sum + length, 1);
  return foldTerm(term, ofLeaf, ofCompound, resolve) ?? 0;
}

function argument(term: Term): Task {
  return { term, limit: ARGUMENT_PRIORITY, isOperand: false };
}

function operand(term: Term, limit: number): Task {
  return { term, limit, isOperand: true };
}
