import { Modal } from "../ui/Modal.tsx";
import { SHORTCUTS, useKeysDialog } from "./keys.ts";
import "./controls/controls.css";

const KEY_CAPS: Record<string, string> = {
  ArrowRight: "→",
  ArrowLeft: "←",
  " ": "Space",
  Escape: "Esc",
  PageDown: "PgDn",
  PageUp: "PgUp",
};

export function KeysDialog() {
  const isOpen = useKeysDialog((dialog) => dialog.isOpen);
  return (
    <Modal
      title="Keys"
      description="Help has this list too."
      isOpen={isOpen}
      onOpenChange={(isOpen) => useKeysDialog.setState({ isOpen })}
    >
      <Keys />
    </Modal>
  );
}

export function Keys() {
  return (
    <>
      <dl className="keys">
        {SHORTCUTS.map(({ keys, does }) => (
          <div key={does}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{KEY_CAPS[key] ?? (key.length === 1 ? key.toUpperCase() : key)}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
      <p className="faint">
        Ctrl+Enter, Esc, F8 and F9 also work while you type. In the query box, Enter runs, ; gives the next
        answer, and ↑ and ↓ bring back earlier queries. In the program, Ctrl+B sets a breakpoint, Ctrl+/
        comments out, Ctrl+F searches, Ctrl+Space completes, and F12 or Ctrl+click goes to a definition. Tab
        into the tree, and the arrows move from node to node, Enter goes there, E zooms in and Backspace zooms
        out.
      </p>
    </>
  );
}
