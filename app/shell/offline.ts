// The service worker never takes over from an older one, so an open page keeps the files that it started with.

import { notify, useWorkspace } from "../state/workspace/store.ts";

/** On poor Wi-Fi the first answer comes first, and the rest of the app after it. */
const HEAD_START_MS = 3000;

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register("sw.js");
  const announce = () => {
    if (registration.waiting && navigator.serviceWorker.controller && !useWorkspace.getState().notice)
      notify(
        "A new version is ready. It starts once you have closed all tabs of Choicepoint. Your work stays.",
      );
  };
  announce();
  registration.installing?.addEventListener("statechange", announce);
  registration.addEventListener("updatefound", () =>
    registration.installing?.addEventListener("statechange", announce),
  );
}

export function keepForOfflineUse(): void {
  if (import.meta.env.DEV || !("serviceWorker" in navigator)) return;
  // Where it is refused, as in some private windows, the page works as long as the network does.
  setTimeout(() => register().catch(() => undefined), HEAD_START_MS);
}
