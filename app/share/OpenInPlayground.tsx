import { ExternalLink } from "lucide-react";
import { useRun } from "../run/store.ts";
import { useDisplay } from "../views/store.ts";
import { useWorkspace } from "../workspace/store.ts";
import { currentLink } from "./links.ts";

export default function OpenInPlayground() {
  // The link follows all that it holds.
  useRun((run) => run.cursor);
  useDisplay((display) => display.view);
  useWorkspace((state) => state.workspace);
  const link = currentLink();
  return (
    typeof link === "string" && (
      <a
        className="button quiet small open-in-playground"
        href={link}
        target="_blank"
        rel="noopener"
        aria-label="Open in the playground"
      >
        <span>Open in the playground</span> <ExternalLink />
      </a>
    )
  );
}
