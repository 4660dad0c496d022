import { StepLink } from "../hints/StepLink.tsx";
import { ANSWERS_AT_A_TIME, moreAnswers, resume } from "../../state/run/actions.ts";
import type { Status } from "../../state/run/status.ts";
import { useRun } from "../../state/run/store.ts";
import { formatCount, Words } from "../Text.tsx";
import { useDisplay } from "../../state/display.ts";
import { InputPrompt } from "./InputPrompt.tsx";

export function SearchStatus({ status, answerCount }: { status: Status; answerCount: number }) {
  const progress = useRun((run) => run.progress);
  const loss = useRun((run) => run.loss);
  const no = useRun((run) => run.verdicts.no);
  const isFutureHidden = useDisplay((display) => display.isFutureHidden);
  const steps = `${formatCount(progress?.steps ?? 0)} steps`;
  const inferences = `${formatCount(progress?.inferences ?? 0)} ${progress?.inferences === 1 ? "inference" : "inferences"}`;
  const hasBadClauses = progress?.diagnostics.some(({ severity }) => severity === "error");
  const caveat = hasBadClauses && (
    <p className="caveat">The program has errors, so parts of it were left out.</p>
  );

  if (isFutureHidden) return <p className="faint">Answers appear as you reach them.</p>;
  switch (status) {
    case "rest":
      return <p className="faint">None yet. Press Run, or Step through the search.</p>;
    case "running":
      return (
        <p className="faint">
          Searching… <span aria-hidden>{steps}</span>
        </p>
      );
    case "stopped":
    case "budget":
      return (
        <>
          <p>
            {status === "stopped"
              ? progress?.steps === 0
                ? "Stopped while the program was being loaded."
                : `Stopped after ${steps}.`
              : `Paused after ${steps}. The search may never end.`}
          </p>
          <button className="button small" onClick={resume}>
            Continue
          </button>
        </>
      );
    case "open":
      return (
        <>
          <button className="button small" onClick={() => moreAnswers(1)}>
            One more
          </button>
          <button className="button small" onClick={() => moreAnswers(ANSWERS_AT_A_TIME)}>
            Ten more
          </button>
          {caveat}
        </>
      );
    case "done":
      return (
        <>
          <p className="faint">
            {answerCount > 0 ? (
              "No more answers"
            ) : (
              <>
                <code className="verdict">{no}</code> · No answers
              </>
            )}{" "}
            · {inferences}
          </p>
          {caveat}
        </>
      );
    case "input":
      return <InputPrompt wanted={progress?.wanted ?? "line"} />;
    case "lost":
      return <p className="run-error">{loss} Your text is safe, and Run starts afresh.</p>;
    case "error":
      return (
        <>
          <div className="run-error">
            <p>
              <strong>{progress?.error?.inQuery ? "Syntax error in the query." : "Error."}</strong>{" "}
              <Words prose={progress?.error?.words ?? []} />
            </p>
            {progress?.error?.place && (
              <p>
                <Words prose={progress.error.place.words} /> <StepLink step={progress.error.place.step} />
              </p>
            )}
            <code className="faint">{progress?.error?.term}</code>
          </div>
          {caveat}
        </>
      );
  }
}
