// An editor is made anew when the page changes its layout, as it does for Present. Its undo history lasts.

import { historyField } from "@codemirror/commands";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { TextName } from "../../../engine/protocol.ts";
import { useWorkspace } from "../../state/workspace/store.ts";

const FIELDS = { history: historyField };

const closed = new Map<TextName, { opening: number; state: EditorState }>();

export function openEditor(text: TextName, parent: HTMLElement, extensions: Extension) {
  const { opening, workspace } = useWorkspace.getState();
  const earlier = closed.get(text);
  const state =
    earlier?.opening === opening && earlier.state.doc.toString() === workspace[text]
      ? EditorState.fromJSON(earlier.state.toJSON(FIELDS), { extensions }, FIELDS)
      : EditorState.create({ doc: workspace[text], extensions });
  const view = new EditorView({ parent, state });
  const close = () => {
    closed.set(text, { opening, state: view.state });
    view.destroy();
  };
  return { view, close };
}
