import { Keyboard } from "lucide-react";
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
  const trigger = (
    <button className="button quiet icon wide-only" aria-label="Keys" title="Keys (?)">
      <Keyboard />
    </button>
  );
  return (
    <Modal
      title="Keys"
      description="Ctrl+Enter, Esc, F8 and F9 also work while you type. In the query box, Enter runs, and ↑ and ↓ bring back earlier queries. In the program, Ctrl+B sets a breakpoint, Ctrl+/ comments out, Ctrl+F searches, Ctrl+Space completes, and F12 or Ctrl+click goes to a definition. Tab into the tree, and the arrows move from node to node, Enter goes there, and E expands its text."
      trigger={trigger}
      isOpen={isOpen}
      onOpenChange={(isOpen) => useKeysDialog.setState({ isOpen })}
    >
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
    </Modal>
  );
}
