// The margin with the line numbers, in which a click sets a breakpoint.

import { RangeSet, StateEffect, StateField, type EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  GutterMarker,
  keymap,
  lineNumberMarkers,
  lineNumbers,
  ViewPlugin,
} from "@codemirror/view";
import type { Range } from "../../../engine/protocol.ts";
import { useBreakpoints } from "../../state/run/breakpoints.ts";

const setLines = StateEffect.define<readonly Range[]>();

class Breakpoint extends GutterMarker {
  override elementClass = "breakpoint";
}

const BREAKPOINT = new Breakpoint();

function markersOn(lines: readonly Range[], { doc }: EditorState): RangeSet<GutterMarker> {
  const starts = new Set(lines.flatMap(({ from }) => (from <= doc.length ? doc.lineAt(from).from : [])));
  return RangeSet.of(
    Array.from(starts, (from) => BREAKPOINT.range(from)),
    true,
  );
}

function linesOf(markers: RangeSet<GutterMarker>, { doc }: EditorState): Range[] {
  const lines: Range[] = [];
  markers.between(0, doc.length, (from) => void lines.push({ from, to: doc.lineAt(from).to }));
  return lines;
}

const marks = StateField.define<RangeSet<GutterMarker>>({
  create: (state) => markersOn(useBreakpoints.getState().lines, state),
  update(before, { changes, effects, state }) {
    const given = effects.find((effect) => effect.is(setLines))?.value;
    if (changes.empty && !given) return before;
    return markersOn(given ?? linesOf(before.map(changes), state), state);
  },
  provide: (field) => lineNumberMarkers.from(field),
});

export function toggleBreakpoint({ state }: EditorView, { from: at }: { from: number }): boolean {
  const { from, to } = state.doc.lineAt(at);
  const lines = linesOf(state.field(marks), state);
  const others = lines.filter((line) => line.from !== from);
  useBreakpoints.setState({ lines: others.length < lines.length ? others : [...lines, { from, to }] });
  return true;
}

/** The store says which lines have one, and an edit that moves those lines says so to the store. */
const followingStore = ViewPlugin.define((view) => {
  let told: readonly Range[] | undefined;
  return {
    destroy: useBreakpoints.subscribe(({ lines }, before) => {
      if (lines !== before.lines && lines !== told) view.dispatch({ effects: setLines.of(lines) });
    }),
    update({ docChanged, state }) {
      if (docChanged && useBreakpoints.getState().lines.length > 0)
        useBreakpoints.setState({ lines: (told = linesOf(state.field(marks), state)) });
    },
  };
});

export function breakpoints(): Extension {
  return [
    marks,
    followingStore,
    lineNumbers({ domEventHandlers: { mousedown: toggleBreakpoint } }),
    keymap.of([{ key: "Mod-b", run: (view) => toggleBreakpoint(view, view.state.selection.main) }]),
  ];
}
