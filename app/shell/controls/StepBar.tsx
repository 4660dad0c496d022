import { ChevronFirst, ChevronLast } from "lucide-react";
import { STEP_TITLES } from "../../panes/model/chart.ts";
import { goTo, nextAnswer, stepBy, toEnd, togglePlay } from "../../state/run/actions.ts";
import { toggleWhyNot, useDisplay } from "../../state/display.ts";
import { useRun } from "../../state/run/store.ts";
import { formatCount, Words } from "../../panes/Text.tsx";
import { prefer, SPEEDS, usePreferences, type Preferences } from "../../state/workspace/preferences.ts";
import { Timeline } from "./Timeline.tsx";
import "./controls.css";

export function StepBar() {
  const isPlaying = useRun((run) => run.isPlaying);
  const isAskingWhy = useDisplay((display) => display.isAskingWhy);
  const stride = usePreferences((preferences) => preferences.stride);
  const speed = usePreferences((preferences) => preferences.speed);
  return (
    <div className="step-bar">
      <CurrentStep />
      <Timeline />
      <div className="transport-buttons">
        <button
          className="button icon"
          aria-label="To start"
          title="To the start (Home)"
          onClick={() => goTo(0)}
        >
          <ChevronFirst />
        </button>
        <button className="button" title="One step back (←)" onClick={() => stepBy(-1)}>
          Back
        </button>
        <button className="button primary" title="One step on (→)" onClick={() => stepBy(1)}>
          Step
        </button>
        <button
          className="button"
          aria-pressed={isPlaying}
          title="Play or pause (Space)"
          onClick={togglePlay}
        >
          Play
        </button>
        <button className="button" title="To the next answer (N)" onClick={nextAnswer}>
          Next answer
        </button>
        <button className="button icon" aria-label="To end" title="To the end (End)" onClick={toEnd}>
          <ChevronLast />
        </button>
      </div>
      <div className="questions">
        <button
          className="button small"
          aria-pressed={isAskingWhy}
          title="Why not this clause? (W)"
          onClick={toggleWhyNot}
        >
          Why not?
        </button>
        <button
          className="button small compare-button"
          title="Pin this run, change the program, and compare"
          onClick={() => useDisplay.setState({ mode: "comparison", pane: "views" })}
        >
          What if?
        </button>
      </div>
      <div className="transport-options">
        <select
          aria-label="Stride"
          title="What one step covers (R)"
          value={stride}
          onChange={({ target }) => prefer({ stride: target.value as Preferences["stride"] })}
        >
          <option value="step">By S-step</option>
          <option value="reduction">By reduction</option>
        </select>
        <select
          aria-label="Speed"
          title="How fast Play goes (+ and -)"
          value={speed}
          onChange={({ target }) => prefer({ speed: Number(target.value) as Preferences["speed"] })}
        >
          {SPEEDS.map((each) => (
            <option key={each} value={each}>
              {each} a second
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}

export function CurrentStep() {
  const snapshot = useRun((run) => run.snapshot);
  const isPlaying = useRun((run) => run.isPlaying);
  const isAtRecordEnd = useRun(
    ({ progress, snapshot }) => progress?.isRecordFull === true && snapshot?.number === progress.length,
  );
  const isAtBreakpoint = useRun(({ stoppedAt, snapshot }) => stoppedAt === snapshot?.number);
  const isAtInput = useRun(
    ({ progress, snapshot }) => Boolean(progress?.wanted) && snapshot?.number === progress?.length,
  );
  return (
    <section
      className="current-step"
      aria-label="Current step"
      aria-live={isPlaying ? "off" : "polite"}
      tabIndex={0}
    >
      {snapshot ? (
        <p>
          <strong>{snapshot.name ? `${snapshot.name} ${STEP_TITLES[snapshot.name]}` : "Start"}.</strong>{" "}
          <Words prose={snapshot.sentence} />
          {isAtBreakpoint && <em> A breakpoint stops here. Step on, or press B for the next.</em>}
          {isAtInput && <em> It waits for your input.</em>}
          {isAtRecordEnd && (
            <em>
              {" "}
              The record is full at step {formatCount(snapshot.number)}. The run goes on from here unrecorded.
            </em>
          )}
        </p>
      ) : (
        <p className="faint">Type a query, then press Run for its answers or Step to follow the search.</p>
      )}
    </section>
  );
}
