// SWISH's directive. It only notes what is wanted, since nothing but the playground draws.

import type { Machine } from "../../core/machine/machine.ts";
import type { World } from "../../core/machine/world.ts";
import { CONS } from "../../core/terms/symbols.ts";
import { atom, deref, functor, match, Struct, type Atom, type Term } from "../../core/terms/term.ts";
import { aList, anAtom } from "../checks.ts";
import { builtin } from "../declare.ts";
import { textOfTerm } from "../io/term-text.ts";
import { RENDERERS, renderersOf, type Renderer, type RendererName } from "../renderers.ts";
import { boardOf, gridOf, itemsOf, tableOf } from "./rendering-shapes.ts";

const HEADER = functor("header", 1);
const LIST = functor("list", 1);
const HEADING_ROOM = 40;
const LONGEST_LIST = 100_000;

/** From `row('Name', 'Age')`, whatever its functor, or from a list. */
function headingsOf(header: Term): Term[] {
  if (!(header instanceof Struct)) return [];
  return header.functor === CONS ? aList(header) : header.args;
}

/** In the default dialect a heading in double quotes arrives as codes. */
function textOfHeading(heading: Term, world: World): string {
  const codes = itemsOf(heading, HEADING_ROOM) ?? [];
  const isPrintable = (item: Term): item is number =>
    typeof item === "number" && item >= 32 && item <= 0x10ffff;
  if (codes.length > 0 && codes.every(isPrintable)) return String.fromCodePoint(...codes);
  return textOfTerm(heading, world, { room: HEADING_ROOM, quoted: false });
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
  const headers = valuesOf(HEADER).map((header) =>
    headingsOf(header).map((heading) => textOfHeading(heading, world)),
  );
  const takesLists = !valuesOf(LIST).includes(atom("false"));
  const all: Record<RendererName, Renderer> = {
    chess: boardOf,
    sudoku: gridOf,
    table: (value, room) => tableOf(value, room, headers),
    svgtree: (value) => (takesLists || !itemsOf(value, LONGEST_LIST) ? { kind: "tree" } : null),
  };
  wanted.set(renderer, all[renderer]);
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
