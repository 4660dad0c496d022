export const OPERATOR_TYPES = ["xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"] as const;
export type OperatorType = (typeof OPERATOR_TYPES)[number];
export type Fixity = "prefix" | "infix" | "postfix";

export const MAX_PRIORITY = 1200;
/** The most that an argument or a list element can have without brackets: just below the comma. */
export const ARGUMENT_PRIORITY = 999;

export interface Operator {
  readonly name: string;
  readonly type: OperatorType;
  readonly priority: number;
  /** The highest priority that an operand on that side may have. */
  readonly left: number;
  readonly right: number;
}

/** A priority, a type, and names with spaces between. */
export type OperatorDeclaration = readonly [number, OperatorType, string];

export function fixityOf(type: OperatorType): Fixity {
  return type.length === 3 ? "infix" : type.startsWith("f") ? "prefix" : "postfix";
}

export class Operators {
  readonly prefix = new Map<string, Operator>();
  readonly infix = new Map<string, Operator>();
  readonly postfix = new Map<string, Operator>();
  /** Those that the dialect starts with. */
  readonly standard: ReadonlySet<Operator>;

  constructor(declarations: readonly OperatorDeclaration[]) {
    for (const [priority, type, names] of declarations) {
      for (const name of names.split(" ")) this.define(priority, type, name);
    }
    this.standard = new Set(this.all());
  }

  /** Priority 0 removes the operator. */
  define(priority: number, type: OperatorType, name: string): void {
    const table = this[fixityOf(type)];
    const operand = (letter: string | undefined) => (letter === "y" ? priority : priority - 1);
    if (priority === 0) table.delete(name);
    else table.set(name, { name, type, priority, left: operand(type[0]), right: operand(type.at(-1)) });
  }

  has(name: string): boolean {
    return this.infix.has(name) || this.prefix.has(name) || this.postfix.has(name);
  }

  all(): Operator[] {
    return [...this.prefix.values(), ...this.infix.values(), ...this.postfix.values()];
  }
}

export const ISO_OPERATORS: readonly OperatorDeclaration[] = [
  [1200, "xfx", ":- -->"],
  [1200, "fx", ":- ?-"],
  [1105, "xfy", "|"],
  [1100, "xfy", ";"],
  [1050, "xfy", "->"],
  [1000, "xfy", ","],
  [900, "fy", "\\+"],
  [700, "xfx", "= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >="],
  [500, "yfx", "+ - /\\ \\/"],
  [400, "yfx", "* / // rem mod div << >>"],
  [200, "xfx", "**"],
  [200, "xfy", "^"],
  [200, "fy", "- + \\"],
];
