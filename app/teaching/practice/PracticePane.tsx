import { X } from "lucide-react";
import { useState } from "react";
import type { QuestionKind, Level } from "../../../engine/protocol.ts";
import { useRun } from "../../state/run/store.ts";
import { IconButton } from "../../ui/IconButton.tsx";
import { RetryAlert } from "../../ui/RetryAlert.tsx";
import { useHasDomains } from "../../panes/domains/entry.ts";
import { Words } from "../../panes/Text.tsx";
import { useDisplay } from "../../state/display.ts";
import { useWorkspace } from "../../state/workspace/store.ts";
import { KIND_LABELS } from "../../state/workspace/workspace.ts";
import { practise } from "./entry.ts";
import { KindChoices } from "./KindChoices.tsx";
import { QuestionForm } from "./QuestionForm.tsx";
import { chooseAgain, DRILLS, finish, resume, start, usePractice } from "./store.ts";
import "./practice.css";

export default function PracticePane() {
  const { phase, question, position, drills, attempts, sought, interruption, verdict } = usePractice();
  const mode = useDisplay((display) => display.mode);
  const right = attempts.filter(({ mistake }) => !mistake).length;
  const title = drills
    ? `Drill ${position.index + 1} of ${DRILLS} · level ${drills.level} · seed ${drills.seed}`
    : `Step ${position.step} · ${question ? KIND_LABELS[question.kind] : ""}`;
  return (
    <section className="practice" aria-label="Exercise" data-mode={mode}>
      <div className="practice-head">
        <h2 className="pane-title">{phase === "asking" ? title : "Practise"}</h2>
        {phase === "asking" && (
          <>
            <span className="praise" role="status">
              {verdict?.outcome === "right" && "✓ Your last answer was right."}
            </span>
            {attempts.length > 0 && (
              <span className="faint">
                {right} of {attempts.length}
              </span>
            )}
            <button className="button quiet small" onClick={finish}>
              Finish
            </button>
          </>
        )}
        <IconButton name="Leave practice" onClick={() => practise(false)}>
          <X />
        </IconButton>
      </div>
      {phase === "choosing" && <Choosing />}
      {phase === "asking" && interruption && (
        <RetryAlert onRetry={resume}>{interruption} Your place and your score are safe.</RetryAlert>
      )}
      {phase === "asking" && question && !(interruption && sought) && (
        <QuestionForm key={`${position.step} ${position.index}`} question={question} />
      )}
      {phase === "done" && <Summary />}
    </section>
  );
}

function Choosing() {
  const kinds = usePractice((practice) => practice.kinds);
  const hasDomains = useHasDomains();
  const hasKind = kinds.some((kind) => hasDomains || kind !== "domains");
  const hasQuery = useWorkspace(({ workspace }) => workspace.query.trim() !== "");
  const [level, setLevel] = useState<Level>(usePractice.getState().drills?.level ?? 1);
  const [seed, setSeed] = useState(() => 1 + Math.floor(Math.random() * 999));
  return (
    <div className="stack">
      <KindChoices
        kinds={kinds}
        hasDomains={hasDomains}
        onChange={(kinds) => usePractice.setState({ kinds })}
      />
      <div className="row">
        <button
          className="button primary"
          disabled={!hasKind || !hasQuery}
          onClick={() => start({ drills: null })}
        >
          Start
        </button>
        <span className="faint">
          {hasQuery ? "Be the machine, on this program and query." : "Type a query first."}
        </span>
      </div>
      <div className="row drills">
        <button className="button" onClick={() => start({ drills: { seed, level } })}>
          Unification drills
        </button>
        <select
          className="field"
          aria-label="Level"
          value={level}
          onChange={({ target }) => setLevel(Number(target.value) as Level)}
        >
          <option value={1}>1: flat terms</option>
          <option value={2}>2: nested terms</option>
          <option value={3}>3: shared variables</option>
        </select>
        <label className="choice">
          Seed{" "}
          <input
            className="field"
            type="number"
            min={0}
            defaultValue={seed}
            onChange={({ target }) => setSeed(Math.trunc(target.valueAsNumber) || 0)}
          />
        </label>
      </div>
    </div>
  );
}

function Summary() {
  const { attempts, drills } = usePractice();
  const fault = useRun(({ progress }) => (progress?.length === 0 ? progress.error?.words : undefined));
  const kinds = [...new Set(attempts.map(({ kind }) => kind))];
  const mistakesIn = (kind?: QuestionKind) =>
    attempts.flatMap((each) => (each.mistake && (kind ?? each.kind) === each.kind ? [each.mistake] : []));
  return (
    <div className="stack">
      <p role="status">
        {attempts.length > 0 ? (
          <strong>
            {attempts.length - mistakesIn().length} of {attempts.length} right at the first try.
          </strong>
        ) : fault && !drills ? (
          <Words prose={fault} />
        ) : (
          "No question was answered. A short run may have none of these kinds."
        )}
      </p>
      <ul className="summary">
        {kinds.map((kind) => {
          const [mistakes, asked] = [mistakesIn(kind), attempts.filter((each) => each.kind === kind).length];
          return (
            <li key={kind}>
              {KIND_LABELS[kind]}: {asked - mistakes.length} of {asked}
              {mistakes.slice(0, 3).map((mistake, i) => (
                <p key={i} className="faint">
                  <Words prose={mistake} />
                </p>
              ))}
            </li>
          );
        })}
      </ul>
      <div className="row">
        <button
          className="button primary"
          autoFocus={!document.activeElement?.closest("[contenteditable]")}
          onClick={chooseAgain}
        >
          Practise again
        </button>
      </div>
    </div>
  );
}
