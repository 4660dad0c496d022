import { useDisplay } from "../views/store.ts";
import { isEmbedded } from "../workspace/browser-storage.ts";

export function present(isPresenting: boolean): void {
  if (isEmbedded) return;
  useDisplay.setState({ isPresenting, mode: "run", view: "tree", isFutureHidden: false });
  // Where the browser refuses, or has no full screen, the presentation fills the window.
  if (isPresenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
}
