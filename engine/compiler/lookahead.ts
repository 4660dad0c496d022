// Clauses often exclude each other by a comparison alone, and the entry for the later one then keeps its arguments and
// all bindings alive for nothing. A look at it, before anything is bound, tells whether it is known to fail.

import { Pattern, Slot, type Template } from "../core/program/template.ts";
import { Atom } from "../core/terms/term.ts";
import { COMPARISONS } from "./arithmetic.ts";
import type { Flow } from "./flow.ts";
import { argumentIn, dereferencing } from "./codegen-state.ts";
import type { FunctionSource } from "./source.ts";
import { standardName } from "./standard.ts";

/** The comparison of two variables or integers that the body begins with. */
export function guardOf(flow: Flow): { operator: string; operands: (Slot | number)[] } | null {
  if (flow?.kind !== "goal") return null;
  const operator = COMPARISONS.get(standardName(flow.builtin));
  const operands = flow.site.args.filter((arg) => arg instanceof Slot || typeof arg === "number");
  return operator && operands.length === 2 ? { operator, operands } : null;
}

/** Sets `verdict` if the head is sure to unify with `args`, and the guard to fail. It binds nothing. */
export function writeLookahead(
  head: readonly Template[],
  flow: Flow,
  args: readonly string[],
  verdict: string,
  source: FunctionSource,
): void {
  const guard = guardOf(flow);
  if (!guard) return;
  const [label, hasBound] = [source.label(), source.local()];
  const giveUp = `break ${label};`;
  const names = new Map<number, string>();
  const lines: string[] = [];

  // One variable can be bound to anything, but a second may be the same one.
  function look(expression: string, template: Template): string {
    if (template instanceof Slot && !names.has(template.index)) {
      const local = source.local();
      names.set(template.index, local);
      lines.push(`${local} = null;`);
      return `${local} = ${expression};`;
    }
    const term = source.local();
    const start = `${term} = ${expression}; ${dereferencing(term)}
if (${term}.constructor === Var) { if (${hasBound}) ${giveUp} ${hasBound} = true; } else`;
    if (template instanceof Atom || typeof template === "number")
      return `${start} if (${term} !== ${source.constant(template)}) ${giveUp}`;
    if (!(template instanceof Pattern)) return `${start} ${giveUp}`;
    const inner = template.args.map((arg, i) => look(argumentIn(term, template.functor, i), arg));
    return `${start} if (${term}.functor === ${source.constant(template.functor)}) { ${inner.join("\n")} } else ${giveUp}`;
  }

  const looks = head.map((template, i) => look(args[i], template));
  const operands = guard.operands.map((each) =>
    each instanceof Slot ? names.get(each.index) : source.constant(each),
  );
  if (operands.includes(undefined)) return;
  source.add(`${label}: { ${hasBound} = false; ${lines.join(" ")}`, ...looks);
  guard.operands.forEach((each, i) => {
    const name = operands[i] as string;
    if (each instanceof Slot)
      source.add(
        `if (${name} === null) ${giveUp} ${dereferencing(name)} if (typeof ${name} !== "number") ${giveUp}`,
      );
  });
  source.add(`${verdict} = !(${operands.join(` ${guard.operator} `)}); }`);
}
