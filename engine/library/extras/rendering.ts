// SWISH's directive. It only notes what is wanted, since nothing but the playground draws.

import type { Machine } from "../../core/machine/machine.ts";
import { CONS } from "../../core/terms/symbols.ts";
import { atom, deref, functor, match, Struct, type Atom, type Term } from "../../core/terms/term.ts";
import { aList, anAtom } from "../checks.ts";
import { builtin } from "../declare.ts";
import { textOfTerm } from "../io/term-text.ts";
import { RENDERERS, renderersOf } from "../renderers.ts";

const HEADER = functor("header", 1);
const LIST = functor("list", 1);
const HEADING_ROOM = 40;

/** From `row('Name', 'Age')`, whatever its functor, or from a list. */
function headingsOf(header: Term): Term[] {
  if (!(header instanceof Struct)) return [];
  return header.functor === CONS ? aList(header) : header.args;
}

function useRendering({ world }: Machine, { name }: Atom, options: Term[] = []): void {
  const { wanted, warnings } = renderersOf(world);
  const renderer = RENDERERS.find((each) => each === name);
  if (!renderer) {
    const known = `${RENDERERS.slice(0, -1).join(", ")} and ${RENDERERS.at(-1)}`;
    warnings.add(`Choicepoint has no renderer ${name}, so this draws nothing. It has ${known}.`);
    return;
  }
  const valuesOf = (option: typeof HEADER) => options.flatMap((each) => match(each, option) ?? []).map(deref);
  wanted.set(renderer, {
    headers: valuesOf(HEADER).map((header) =>
      headingsOf(header).map((heading) => textOfTerm(heading, world, { room: HEADING_ROOM, quoted: false })),
    ),
    takesLists: !valuesOf(LIST).includes(atom("false")),
  });
}

export const rendering = [
  builtin(
    "use_rendering(+Renderer)",
    "The playground draws the answers that suit Renderer, which is chess, sudoku, table or svgtree.",
    [anAtom],
    (machine, renderer) => useRendering(machine, renderer),
  ),
  builtin(
    "use_rendering(+Renderer, +Options)",
    "Like use_rendering/1. A table takes header(Row), and svgtree takes list(false).",
    [anAtom, aList],
    useRendering,
  ),
];
