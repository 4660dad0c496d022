import { useEffect, useMemo, useRef, useState, type KeyboardEvent } from "react";
import type { AnswerView } from "../../../engine/protocol.ts";
import { revealedAnswers, statusOf } from "../../state/run/status.ts";
import { useIsOutOfDate, useRun } from "../../state/run/store.ts";
import { usePlace } from "../../state/run/use-place.ts";
import { formatCount, Terms } from "../Text.tsx";
import { SearchStatus } from "./SearchStatus.tsx";

const LISTED_AT_FIRST = 100;

/** The list is one stop for the Tab key, and the arrows move within it. */
function moveFocus(event: KeyboardEvent): void {
  const item = (event.target as Element).closest("li");
  const next = { ArrowUp: item?.previousElementSibling, ArrowDown: item?.nextElementSibling }[event.key];
  if (next) event.preventDefault();
  next?.querySelector("button")?.focus();
}

export function Answers() {
  const all = useRun((run) => run.answers);
  const count = useRun((run) => revealedAnswers(run).length);
  const status = useRun(statusOf);
  const isOutOfDate = useIsOutOfDate();
  const [listed, setListed] = useState(LISTED_AT_FIRST);
  const first = Math.max(0, count - listed);
  const shown = useMemo(() => all.slice(first, count), [all, first, count]);
  const tabStop = shown.findLastIndex(({ place }) => place);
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
      <ol ref={list} onKeyDown={moveFocus}>
        {shown.map((answer, i) => (
          <Answer key={first + i} answer={answer} isTabStop={i === tabStop} />
        ))}
      </ol>
      <div className="search-status" role="status">
        <SearchStatus status={status} answerCount={count} />
      </div>
    </section>
  );
}

function Answer({
  answer: { bindings, pending, place, inferences },
  isTabStop,
}: {
  answer: AnswerView;
  isTabStop: boolean;
}) {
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
        <button
          className="faint"
          tabIndex={isTabStop ? 0 : -1}
          aria-label={`Go to ${place.step}, where this was found`}
        >
          step {formatCount(place.step)}
        </button>
      )}
    </li>
  );
}
