import { ballOf } from "../core/machine/exceptions.ts";
import { Machine } from "../core/machine/machine.ts";
import type { World } from "../core/machine/world.ts";
import { consult } from "../core/program/consult.ts";
import { causesAmong } from "../core/program/slips.ts";
import type { Parsed } from "../core/syntax/parsed.ts";
import type { NamedVariable } from "../core/syntax/parser.ts";
import { locator, type Diagnostic, type Range } from "../core/syntax/source.ts";
import { PrologError, SourceError } from "../core/terms/errors.ts";
import type { Term } from "../core/terms/term.ts";
import { explainBall } from "./error-messages.ts";
import { plainText } from "./prose.ts";
import { answerWriting } from "./answer.ts";
import { initialGoal } from "./query.ts";
import type { Setup } from "./session.ts";

/**
 * Loads a program and reports what is wrong with it.
 * Yields a machine for each directive that `shouldRun` accepts, for the caller to run to its first answer or its end,
 * and null wherever the caller may pause.
 * Returns the error that forbids running the query, if there is one.
 */
export function* load(
  { program, dialect }: Pick<Setup, "program" | "dialect">,
  world: World,
  diagnostics: Diagnostic[],
  shouldRun: (directive: Term) => boolean = () => true,
): Generator<Machine | null, Term | null> {
  const report = (severity: Diagnostic["severity"], code: string, message: string, { from, to }: Range) =>
    diagnostics.push({ severity, code, message, from, to });
  const explained = (ball: Term) => plainText(explainBall(ball, answerWriting([], world.notation)));

  function* runDirective(goal: Parsed, variables: readonly NamedVariable[] = []): Generator<Machine> {
    let ball: Term | null;
    try {
      const machine = new Machine(world, initialGoal(goal, variables, world, "program"));
      machine.memory.keepState();
      yield machine;
      ball = machine.control.uncaught;
      const hasHalted = world.haltStatus !== null;
      world.haltStatus = null;
      if (ball === null && machine.control.pause === "end" && !hasHalted)
        report("warning", "directive-failed", "This directive failed.", goal);
    } catch (thrown) {
      if (!(thrown instanceof PrologError)) throw thrown;
      ball = ballOf(thrown);
    }
    if (ball !== null) report("error", "directive-error", explained(ball), goal);
  }

  let locate: ReturnType<typeof locator> | undefined;
  let fatal: Term | null = null;
  for (const item of consult(program, world.notation, world.database, dialect)) {
    if (item.kind === "pause") {
      yield null;
    } else if (item.kind === "diagnostic") {
      diagnostics.push(item.diagnostic);
    } else if (item.kind === "left-out") {
      const { line } = (locate ??= locator(program))(item.at);
      for (const name of item.names) if (!world.leftOut.has(name)) world.leftOut.set(name, line);
    } else if (item.kind === "refused") {
      const ball = ballOf(item.error);
      const isFatal = item.error instanceof SourceError && item.error.isFatal;
      if (isFatal) fatal ??= ball;
      report(
        "error",
        "clause-refused",
        `${isFatal ? "" : "This clause is left out. "}${explained(ball)}`,
        item.range,
      );
    } else if (fatal === null && shouldRun(item.goal.term)) {
      yield* runDirective(item.goal, item.variables);
    }
  }
  const causes = causesAmong(diagnostics.splice(0));
  for (const cause of causes) diagnostics.push(cause);
  if (fatal === null) for (const goal of world.initializations) yield* runDirective(goal);
  return fatal;
}
