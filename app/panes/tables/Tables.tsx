import { useCallback, useEffect, useRef, useState } from "react";
import type { TableAnswerView, TableRow } from "../../../engine/protocol.ts";
import { useDisplay } from "../../state/display.ts";
import { usePointed } from "../../state/run/pointing.ts";
import { usePlace } from "../../state/run/use-place.ts";
import { useProjection, useShownStep } from "../../state/run/use-projection.ts";
import { Jargon } from "../../ui/Explained.tsx";
import { formatCount, Spans } from "../Text.tsx";
import "./tables.css";

const EXPLANATION =
  "Each call of a tabled predicate has a table of its answers. A repeated call takes them from there, and a complete table can get no more.";

export default function Tables() {
  const step = useShownStep();
  const [detail, setDetail] = useState(1);
  const view = useProjection(useCallback((engine) => engine.tables(step, detail), [step, detail]));
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => void (list.current && reveal(list.current)), [view]);
  const more = (count: number, noun: string) =>
    count > 0 && (
      <button className="button quiet small" onClick={() => setDetail(2 * detail)}>
        {formatCount(count)} {noun}
      </button>
    );
  return (
    <section className="tables" aria-label="Tables">
      <h2 className="pane-title">
        <Jargon explanation={EXPLANATION}>Tables</Jargon>
      </h2>
      {view?.rows.length === 0 && <p className="faint">None yet.</p>}
      {view && more(view.before, "older")}
      <ol ref={list}>
        {view?.rows.map((row) => (
          <Row key={row.name} row={row} more={more(row.hidden, "more")} />
        ))}
      </ol>
      {view && more(view.after, "newer")}
    </section>
  );
}

/** Scrolls the list alone, where `scrollIntoView` would move the page too. */
function reveal(list: HTMLElement): void {
  const current = list.querySelector("[data-change]") ?? list.querySelector('[data-current="true"]');
  if (!current) return;
  const [inner, outer] = [current, list].map((element) => element.getBoundingClientRect());
  list.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom + 6));
}

function Row({ row, more }: { row: TableRow; more: React.ReactNode }) {
  const { name, call, status, isCurrent, callers, answers, node, step } = row;
  const isLinked = !useDisplay((display) => display.hidesChoices);
  const place = usePlace(isLinked ? { node, step } : {});
  const isCalled = usePointed((pointed) => callers.includes(pointed.node ?? ""));
  return (
    <li data-status={status} data-current={isCurrent || isCalled}>
      <button className="table-head" {...place}>
        <strong>{name}</strong>{" "}
        <code>
          <Spans code={call} />
        </code>{" "}
        <em>{status}</em>
      </button>
      <div className="table-answers">
        {answers.length === 0 && (
          <span className="faint">{status === "incomplete" ? "No answer yet." : "No answer."}</span>
        )}
        {more}
        {answers.map((answer) => (
          <Answer key={answer.index} answer={answer} isLinked={isLinked} />
        ))}
      </div>
    </li>
  );
}

function Answer({
  answer: { text, change, node, step },
  isLinked,
}: {
  answer: TableAnswerView;
  isLinked: boolean;
}) {
  const place = usePlace(isLinked ? { node, step } : {});
  return (
    <button className="table-answer" data-change={change} {...place}>
      <code>
        <Spans code={text} />
      </code>
      {change && <em> {change}</em>}
    </button>
  );
}
