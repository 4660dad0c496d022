import { Bookmark } from "lucide-react";
import { useEffect, useSyncExternalStore, type CSSProperties } from "react";
import { CurrentStep } from "../controls/CurrentStep.tsx";
import { Domains, useHasDomains } from "../../panes/domains/entry.ts";
import { Tables, useHasTables } from "../../panes/tables/entry.ts";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { ProgramPane } from "../../panes/editor/ProgramPane.tsx";
import { ChoicePoints } from "../../panes/model/ChoicePoints.tsx";
import { Database } from "../../panes/model/Database.tsx";
import { Flowchart } from "../../panes/model/Flowchart.tsx";
import { GoalSection } from "../../panes/model/ModelPane.tsx";
import { Output } from "../../panes/query/Output.tsx";
import { SearchStatus } from "../../panes/query/SearchStatus.tsx";
import { statusOf } from "../../state/run/status.ts";
import { useRun } from "../../state/run/store.ts";
import { fitsQrCode, shortLink, useCurrentLink, warningOn } from "../../documents/share/links.ts";
import { QrCode } from "../../documents/share/QrCode.tsx";
import { SearchTree } from "../../views/tree/SearchTree.tsx";
import { Modal } from "../../ui/Modal.tsx";
import { usePreferences } from "../../state/workspace/preferences.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { handlePresenterKey, useQrCode } from "./actions.ts";
import { present } from "./entry.ts";
import { Toolbar } from "./Toolbar.tsx";
import "./present.css";

/** Times the usual magnification, it makes 20 pixels on a screen of 1024 by 768. */
const TREE_FONT = 14.6;

function onResize(listener: () => void) {
  window.addEventListener("resize", listener);
  return () => window.removeEventListener("resize", listener);
}

export default function Presentation() {
  const { presented, magnification } = usePreferences();
  const cursor = useRun((run) => run.cursor);
  const status = useRun(statusOf);
  const isStarted = useRun((run) => run.snapshot !== null);
  const isBookmarked = useWorkspace(({ workspace }) => workspace.bookmarks.includes(cursor));
  const isQrCodeShown = useQrCode((state) => state.isShown);
  // The screen on the wall is as large whatever its pixels, so the type grows with them.
  const scale =
    magnification *
    useSyncExternalStore(onResize, () => Math.min(innerHeight / 768, Math.max(0.7, innerWidth / 1024)));
  const has = (part: (typeof presented)[number]) => presented.includes(part);
  const hasDomains = useHasDomains() && has("domains");
  const hasTables = useHasTables() && has("tables");

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener("keydown", handlePresenterKey, { capture: true, signal });
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false), {
      signal,
    });
    return () => listening.abort();
  }, []);

  return (
    <div className="presentation" style={{ "--scale": scale } as CSSProperties}>
      <div className="presented">
        {(hasDomains ||
          hasTables ||
          presented.some((part) => !["sentence", "domains", "tables"].includes(part))) && (
          <div className="presented-side">
            {has("program") && <ProgramPane />}
            {has("flowchart") && <Flowchart />}
            <ErrorBoundary>
              {hasDomains && <Domains />}
              {hasTables && <Tables />}
            </ErrorBoundary>
            {has("goal") && <GoalSection />}
            {has("effects") && (
              <>
                <Output />
                <Database />
              </>
            )}
            {has("stack") && (
              <div className="presented-stack" tabIndex={0}>
                <ChoicePoints />
              </div>
            )}
          </div>
        )}
        <section className="presented-tree" aria-label="Search tree">
          <SearchTree leastFont={TREE_FONT * scale} />
          {isBookmarked && <Bookmark className="bookmark" aria-label="Bookmarked" />}
        </section>
        <Toolbar />
      </div>
      {(status === "input" || status === "lost" || (status === "error" && !isStarted)) && (
        <SearchStatus status={status} answerCount={0} />
      )}
      <div className={has("sentence") ? "presented-sentence" : "visually-hidden"}>
        <CurrentStep />
      </div>
      <Modal
        title="Follow along"
        description="This opens the program on your own device."
        size="large"
        isOpen={isQrCodeShown}
        onOpenChange={(isShown) => useQrCode.setState({ isShown })}
      >
        <JoinLink />
      </Modal>
    </div>
  );
}

function JoinLink() {
  const short = shortLink();
  const whole = useCurrentLink();
  const link = short ?? whole;
  if (link instanceof Error) return <p>{link.message}</p>;
  return (
    <>
      {fitsQrCode(link) && <QrCode text={link} />}
      {short ? <p className="invitation">{short.replace(/^https?:\/\//, "")}</p> : <p>{warningOn(link)}</p>}
    </>
  );
}
