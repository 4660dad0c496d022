import { X } from "lucide-react";
import { useEffect, useLayoutEffect, useSyncExternalStore } from "react";
import { handleKey, handlePointer } from "../controls/keys.ts";
import { usePreferences } from "../workspace/preferences.ts";
import { notify, useWorkspace } from "../workspace/store.ts";
import { Header } from "./Header.tsx";
import { NarrowLayout } from "./NarrowLayout.tsx";
import { WideLayout } from "./WideLayout.tsx";
import "./shell.css";

const wideScreen = matchMedia("(min-width: 900px)");

function onWidthChange(listener: () => void) {
  wideScreen.addEventListener("change", listener);
  return () => wideScreen.removeEventListener("change", listener);
}

export function App() {
  const isWide = useSyncExternalStore(onWidthChange, () => wideScreen.matches);
  const theme = usePreferences((preferences) => preferences.theme);
  const notice = useWorkspace((state) => state.notice);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  useEffect(() => {
    window.addEventListener("keydown", handleKey);
    return () => window.removeEventListener("keydown", handleKey);
  }, []);

  return (
    <div className="app" onPointerDown={handlePointer}>
      <Header hasTools={isWide} />
      {notice && (
        <div className="notice" role="alert">
          <p>{notice}</p>
          <button className="button quiet icon" aria-label="Dismiss" onClick={() => notify(null)}>
            <X />
          </button>
        </div>
      )}
      <main>{isWide ? <WideLayout /> : <NarrowLayout />}</main>
    </div>
  );
}
