import { useRef, useState } from "react";
import { differs, useRun } from "../run/store.ts";
import { Modal } from "../ui/Modal.tsx";
import { fragmentOf, LinkError } from "./link.ts";
import { useWorkspace } from "./store.ts";
import "./share.css";
import { useDisplay } from "../views/store.ts";

export function ShareDialog() {
  const description =
    "The link itself holds the program, the query, the settings, any input, the view and the current step. Nothing is sent to a server.";
  return (
    <Modal
      title="Share"
      description={description}
      trigger={<button className="button primary">Share</button>}
    >
      <LinkField />
    </Modal>
  );
}

function currentLink(): string | LinkError {
  const { workspace } = useWorkspace.getState();
  const { source, cursor, replies } = useRun.getState();
  const { view, isFirstOnly, terms } = useDisplay.getState();
  const place = differs(source, workspace) ? { step: 0, replies: [] } : { step: cursor, replies };
  try {
    return new URL(fragmentOf({ ...workspace, view, isFirstOnly, terms, ...place }), location.href).href;
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

function LinkField() {
  const [link] = useState(currentLink);
  const [outcome, setOutcome] = useState("");
  const field = useRef<HTMLInputElement>(null);
  if (link instanceof LinkError) return <p role="alert">{link.message}</p>;

  const copy = async () => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("Copied.");
    } catch {
      field.current?.select();
      setOutcome("The browser would not copy it. It is selected, so you can copy it yourself.");
    }
  };
  return (
    <div className="share">
      <input ref={field} aria-label="Link" readOnly value={link} onFocus={(event) => event.target.select()} />
      <button className="button primary" onClick={() => void copy()}>
        Copy
      </button>
      <p role="status" className="faint">
        {outcome}
      </p>
    </div>
  );
}
