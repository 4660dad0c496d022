// Generated code passes arguments one by one, and all other code in an array. Rest and spread would be slow.

import type { Goal } from "../machine/goal.ts";
import type { Term } from "../terms/term.ts";
import { Source } from "./source.ts";

/** Takes the arguments, the Goal that follows, and null. Returns the Goal to go on with, or null to backtrack. */
export type Code = (...values: (Term | Goal | null)[]) => Goal | null;
export type Call = (args: Term[], next: Goal) => Goal | null;

export function argumentNames(arity: number): string[] {
  return Array.from({ length: arity }, (_, i) => `a${i}`);
}

export function gathering(arity: number, call: Call): Code {
  const [source, args] = [new Source(), argumentNames(arity)];
  source.add(`return ${source.constant(call)}([${args}], next);`);
  return source.finish([...args, "next"], {});
}

/** What a call goes through. It finds its code when it is first used, and again once that is out of date. */
export interface Link {
  code: Code | null;
  find(): Code;
}

export function spreading(arity: number, link: Link): Call {
  const source = new Source();
  const args = Array.from({ length: arity }, (_, i) => `args[${i}]`);
  source.add(`return (link.code ?? link.find())(${[...args, "next", "null"]});`);
  return source.finish(["args", "next"], { link });
}
