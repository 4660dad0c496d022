import { call } from "../core/machine/calling.ts";
import { delayOn, pendingGoals, variablesToBind } from "../core/machine/attributes.ts";
import { Goal, subgoalTerm } from "../core/machine/goal.ts";
import type { Machine } from "../core/machine/machine.ts";
import { inContextOf } from "../core/program/qualifiers.ts";
import { domainError } from "../core/terms/errors.ts";
import { conjunctionOf } from "../core/terms/list.ts";
import { CALL } from "../core/terms/symbols.ts";
import { deref, Struct, Var, type Term } from "../core/terms/term.ts";
import { isCyclic, variablesOf } from "../core/terms/walk.ts";
import { aCallable, anyTerm, bound } from "./checks.ts";
import { builtin } from "./declare.ts";

/** Runs argument 1 of the subgoal as soon as `blockers` returns no variables. */
function callWhen(machine: Machine, blockers: () => Var[]): void {
  const caller = machine.goal;
  const goal = inContextOf(caller.site.origin, subgoalTerm(caller), machine.world.database);
  const attempt = () => {
    const variables = blockers();
    if (variables.length > 0) return delayOn(variables, { goal, wake: attempt }, machine);
    const action = deref(caller.args[1]);
    call(machine, action instanceof Var ? Struct.of(CALL, [action]) : action, 1, caller);
  };
  attempt();
}

/** The variables that a condition of when/2 waits for. None if it holds. */
function blockersOf(condition: Term, machine: Machine): Var[] {
  const malformed = () => domainError("when_condition", condition);
  const values: Var[][] = [];
  const pending: (Term | "," | ";")[] = [condition];
  for (let next = pending.pop(), count = 0; next !== undefined; next = pending.pop()) {
    if (++count === 10_000 && isCyclic(condition)) throw malformed();
    if (next === "," || next === ";") {
      const [left, right] = values.splice(-2);
      values.push(
        next === ","
          ? left.length > 0
            ? left
            : right
          : left.length > 0 && right.length > 0
            ? [...left, ...right]
            : [],
      );
      continue;
    }
    const part = bound(deref(next));
    if (!(part instanceof Struct)) throw malformed();
    const [first, second] = part.args.map(deref);
    const kind = String(part.functor);
    if (kind === ",/2" || kind === ";/2") pending.push(kind === ",/2" ? "," : ";", second, first);
    else if (kind === "nonvar/1") values.push(first instanceof Var ? [first] : []);
    else if (kind === "ground/1") values.push(variablesOf([first]).slice(0, 1));
    else if (kind === "?=/2") values.push([...(variablesToBind(first, second, machine) ?? [])]);
    else throw malformed();
  }
  return values[0];
}

export const coroutines = [
  builtin(
    "dif(?A, ?B)",
    "A and B are different terms. If that cannot be told yet, it waits, and fails when they become the same.",
    [anyTerm, anyTerm],
    (machine, a, b) => {
      const variables = variablesToBind(a, b, machine);
      if (!variables?.size) return variables === null;
      const { site, args } = machine.goal;
      const wake = () => machine.step.continueWith(new Goal(site, args, 0, machine.step.rest));
      delayOn(
        variables,
        {
          goal: subgoalTerm(machine.goal),
          wake,
          isOpen: () => variablesToBind(a, b, machine) !== null,
        },
        machine,
      );
    },
  ),
  builtin(
    "freeze(?Variable, :Goal)",
    "Proves Goal as soon as Variable is bound.",
    [anyTerm, anyTerm],
    (machine, variable, _goal) =>
      callWhen(machine, () => [deref(variable)].filter((term) => term instanceof Var)),
  ),
  builtin(
    "when(+Condition, :Goal)",
    "Proves Goal as soon as Condition holds: nonvar(X), ground(X), ?=(X, Y), or several joined by , or ;.",
    [bound, aCallable],
    (machine, condition, _goal) => callWhen(machine, () => blockersOf(condition, machine)),
  ),
  builtin(
    "frozen(?Term, ?Goals)",
    "Goals are the goals that wait on the variables of Term, or true.",
    [anyTerm, anyTerm],
    (machine, term, goals) => machine.unify(goals, conjunctionOf(pendingGoals([term]))),
  ),
];
