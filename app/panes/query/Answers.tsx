import { useEffect, useMemo, useRef, useState } from "react";
import type { AnswerView } from "../../../engine/protocol.ts";
import { revealedAnswers, statusOf } from "../../state/run/status.ts";
import { useIsOutOfDate, useRun } from "../../state/run/store.ts";
import { usePlace } from "../../state/run/use-place.ts";
import { formatCount, Terms } from "../Text.tsx";
import { SearchStatus } from "./SearchStatus.tsx";

const LISTED_AT_FIRST = 100;

export function Answers() {
  const all = useRun((run) => run.answers);
  const count = useRun((run) => revealedAnswers(run).length);
  const status = useRun(statusOf);
  const isOutOfDate = useIsOutOfDate();
  const [listed, setListed] = useState(LISTED_AT_FIRST);
  const first = Math.max(0, count - listed);
  const shown = useMemo(() => all.slice(first, count), [all, first, count]);
  const list = useRef<HTMLOListElement>(null);
  const hasOutput = useRun(({ output }) => output.written !== "" || output.later !== "");

  useEffect(() => {
    list.current?.scrollTo({ top: list.current.scrollHeight });
  }, [count, status, hasOutput]);

  return (
    <section className="answers" aria-label="Answers" data-out-of-date={isOutOfDate}>
      <h2 className="pane-title">Answers{isOutOfDate && count > 0 && " (out of date)"}</h2>
      {first > 0 && (
        <button className="button quiet small" onClick={() => setListed(listed * 2)}>
          {formatCount(first)} earlier
        </button>
      )}
      <ol ref={list}>
        {shown.map((answer, i) => (
          <Answer key={first + i} answer={answer} />
        ))}
      </ol>
      <div className="search-status" role="status">
        <SearchStatus status={status} answerCount={count} />
      </div>
    </section>
  );
}

function Answer({ answer: { bindings, pending, place, inferences } }: { answer: AnswerView }) {
  const { yes, countsInferences } = useRun((run) => run.verdicts);
  const isCurrent = useRun((run) => run.cursor === place?.step);
  const pointing = usePlace(place ?? {});
  return (
    <li aria-current={isCurrent} {...pointing}>
      <Terms terms={bindings.length > 0 ? bindings : [[{ text: yes }]]} />{" "}
      {pending.length > 0 && (
        <>
          <span className="pending">provided that</span> <Terms terms={pending} />{" "}
        </>
      )}
      {countsInferences && (
        <small className="faint">
          after {formatCount(inferences)} {inferences === 1 ? "inference" : "inferences"},{" "}
        </small>
      )}
      {place && (
        <button className="faint" aria-label={`Go to ${place.step}, where this was found`}>
          step {formatCount(place.step)}
        </button>
      )}
    </li>
  );
}
