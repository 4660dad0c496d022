import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import "./ui/tokens.css";
import "./ui/base.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./shell/App.tsx";
import { openFromAddress } from "./workspace/opening.ts";

window.addEventListener("hashchange", () => void openFromAddress());
// The page is drawn only once it has its program, so that nothing typed early can be replaced.
void openFromAddress().then(() =>
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
