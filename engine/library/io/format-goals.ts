// A built-in cannot run Prolog in the middle of its work. So the goals that format/2 needs, for ~@ and for portray/1,
// are put before a second call of it, which finds their output among its arguments.

import { putFirst } from "../../core/machine/calling.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { inContextOf } from "../../core/program/qualifiers.ts";
import { conjunctionOf, listOf, unchain } from "../../core/terms/list.ts";
import { NIL } from "../../core/terms/symbols.ts";
import { functor, Str, struct, Var, type Term } from "../../core/terms/term.ts";

export const PIECE = /~(\d+|\*|`.)?:?(.|$)|[^~]+/gsu;
const PORTRAY = functor("portray", 1);

export const hasPortray = ({ world }: Machine) => world.database.main.visible(PORTRAY) !== undefined;

export function argumentsIn(given: Term): Term[] {
  const { items, tail } = unchain(given);
  return tail === NIL ? items : [given];
}

export function continueInLibrary(machine: Machine, goals: Term[]): void {
  const { site } = machine.goal;
  const owner = site.origin.owner ?? (site.kind === "call" ? site.functor : null);
  putFirst(machine, conjunctionOf(goals), {
    text: "library",
    owner,
    isHidden: machine.world.system.hidesLibrary,
  });
}

/** Returns false, and does nothing, if the text needs no goal. */
export function postponeFormat(machine: Machine, where: Term, control: string, given: Term): boolean {
  const portrays = hasPortray(machine);
  if (!portrays && !control.includes("@")) return false;
  const args = argumentsIn(given);
  const goals: Term[] = [];
  let used = 0;
  const plain = control.replace(PIECE, (piece, prefix?: string, letter?: string) => {
    if (prefix === "*") used++;
    if (!letter || "nN~t|+".includes(letter)) return piece;
    const at = used;
    used += letter === "W" ? 2 : 1;
    if (at >= args.length || !(letter === "@" || (letter === "p" && portrays))) return piece;
    const text = new Var();
    const sink = struct("string", text);
    goals.push(
      letter === "@"
        ? struct(
            "with_output_to",
            sink,
            inContextOf(machine.goal.site.origin, args[at], machine.world.database),
          )
        : struct("print_portrayed", sink, args[at]),
    );
    args[at] = text;
    return `${piece.slice(0, -1)}s`;
  });
  if (goals.length > 0)
    continueInLibrary(machine, [...goals, struct("format", where, new Str(plain), listOf(args))]);
  return goals.length > 0;
}
