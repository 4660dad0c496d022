import { CircleQuestionMark, FolderOpen } from "lucide-react";
import { lazyComponent } from "../ui/chunks/lazy-component.tsx";
import { KeysDialog } from "./KeysDialog.tsx";
import { LazyModal } from "../ui/Modal.tsx";
import { DialectMenu } from "./DialectMenu.tsx";
import { SettingsMenu } from "./SettingsMenu.tsx";
import { Tools } from "./Tools.tsx";

const Gallery = lazyComponent(() => import("../documents/examples/Gallery.tsx"));
const Programs = lazyComponent(() => import("../documents/programs/Programs.tsx"));
const Help = lazyComponent(() => import("./help/Help.tsx"));
const Share = lazyComponent(() => import("./Share.tsx"));

export function Header({ hasTools }: { hasTools: boolean }) {
  return (
    <header className="header">
      <h1>Choicepoint</h1>
      <LazyModal
        title="Examples"
        description="In the order of a course. Each says what to watch for."
        size="large"
        trigger={<button className="button">Examples</button>}
        content={Gallery}
      />
      <LazyModal
        title="Programs"
        description="Your work is saved in this browser as you type. You can also drop a file on the page."
        trigger={
          <button className="button" aria-label="Programs">
            <FolderOpen className="narrow-only" />
            <span className="wide-only">Programs</span>
          </button>
        }
        content={Programs}
      />
      <DialectMenu />
      <span className="header-space" />
      {hasTools && <Tools />}
      <LazyModal
        title="Help"
        description="How Prolog runs, and how to read what you see."
        size="large"
        trigger={
          <button className="button quiet" aria-label="Help">
            <CircleQuestionMark className="narrow-only" />
            <span className="wide-only">Help</span>
          </button>
        }
        content={Help}
      />
      <KeysDialog />
      <SettingsMenu />
      <LazyModal
        title="Share"
        description="The link itself holds everything. Nothing is sent to a server."
        trigger={<button className="button primary">Share</button>}
        content={Share}
      />
    </header>
  );
}
