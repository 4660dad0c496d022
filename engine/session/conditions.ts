// Conditional compilation: `:- if(Goal)`, `:- elif(Goal)`, `:- else` and `:- endif`.

import type { Parsed } from "../core/syntax/parsed.ts";
import { functorOf, isCallable } from "../core/terms/term.ts";

export class Conditions {
  /** For each open `if`: its branch is being read, none has been yet, or one has been. */
  private readonly open: ("reading" | "waiting" | "done")[] = [];

  get isSkipping(): boolean {
    return (this.open.at(-1) ?? "reading") !== "reading";
  }

  /** Returns whether the directive is one of the four. */
  *take<Pause>(
    directive: Parsed,
    holds: (condition: Parsed) => Generator<Pause, boolean | null>,
  ): Generator<Pause, boolean> {
    const { open } = this;
    const { term, args } = directive;
    const name = isCallable(term) ? String(functorOf(term)) : "";
    if (name === "if/1") open.push(this.isSkipping ? "done" : "waiting");
    else if (open.length === 0 || !["elif/1", "else/0", "endif/0"].includes(name)) return false;
    const state = open.pop();
    if (name === "endif/0") return true;
    open.push(state !== "waiting" ? "done" : !args || (yield* holds(args[0])) ? "reading" : "waiting");
    return true;
  }
}
