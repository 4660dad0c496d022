import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import "./ui/tokens.css";
import "./ui/base.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./shell/App.tsx";
import { openFromAddress } from "./workspace/opening.ts";
import { prepareForPrinting } from "./export/print.ts";
import { acceptDroppedFiles } from "./programs/dropping.ts";
import { keepForOfflineUse } from "./shell/offline.ts";
import { isEmbedded } from "./workspace/browser-storage.ts";
import { protectSavedWork } from "./workspace/persistence.ts";
import { wouldLoseWork } from "./workspace/reloading.ts";

prepareForPrinting();
if (!isEmbedded) {
  acceptDroppedFiles();
  keepForOfflineUse();
  protectSavedWork();
}
window.addEventListener("beforeunload", (event) => wouldLoseWork() && event.preventDefault());
window.addEventListener("hashchange", () => void openFromAddress());
// The page is drawn only once it has its program, so that nothing typed early can be replaced.
void openFromAddress().then(() =>
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
