import { RangeSet, StateEffect, StateField, type EditorState, type Extension } from "@codemirror/state";
import { EditorView, gutter, GutterMarker, keymap } from "@codemirror/view";
import type { Range } from "../../../engine/protocol.ts";

const toggle = StateEffect.define<number>();

class Breakpoint extends GutterMarker {
  override elementClass = "breakpoint";
}

const BREAKPOINT = new Breakpoint();

const marks = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(before, { changes, effects, state }) {
    const toggled = effects.find((effect) => effect.is(toggle))?.value;
    if (changes.empty && toggled === undefined) return before;
    const lines = new Set<number>();
    before.map(changes).between(0, state.doc.length, (from) => void lines.add(state.doc.lineAt(from).from));
    if (toggled !== undefined && !lines.delete(toggled)) lines.add(toggled);
    return RangeSet.of(
      Array.from(lines, (from) => BREAKPOINT.range(from)),
      true,
    );
  },
});

function linesOf(state: EditorState): Range[] {
  const lines: Range[] = [];
  state
    .field(marks)
    .between(0, state.doc.length, (from) => void lines.push({ from, to: state.doc.lineAt(from).to }));
  return lines;
}

export function toggleBreakpoint(view: EditorView, { from }: { from: number }): boolean {
  view.dispatch({ effects: toggle.of(view.state.doc.lineAt(from).from) });
  return true;
}

export function breakpoints(onChange: (lines: Range[]) => void): Extension {
  return [
    marks,
    gutter({
      class: "breakpoints",
      markers: (view) => view.state.field(marks),
      renderEmptyElements: true,
      domEventHandlers: { mousedown: toggleBreakpoint },
    }),
    keymap.of([{ key: "Mod-b", run: (view) => toggleBreakpoint(view, view.state.selection.main) }]),
    EditorView.updateListener.of(({ state, startState }) => {
      if (state.field(marks) !== startState.field(marks)) onChange(linesOf(state));
    }),
  ];
}
