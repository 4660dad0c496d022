import type { CSSProperties } from "react";
import type { DomainRow } from "../../../engine/protocol.ts";
import { Spans } from "../Text.tsx";
import { isMissing, nameOf, useMissing } from "./missing.ts";

export function Rows({ rows }: { rows: readonly DomainRow[] }) {
  const cells = rows.filter(({ isBar }) => !isBar).flatMap(({ segments }) => segments);
  const digits = Math.max(1, ...cells.map(({ text }) => text.length));
  return (
    <ul className="domain-rows" style={{ "--digits": digits } as CSSProperties}>
      {rows.map((row) => (
        <li key={row.id} data-line data-changed={row.isChanged} aria-label={summaryOf(row)}>
          <code className="domain-name">
            <Spans code={row.name} />
          </code>
          {row.isBar ? <Bar row={row} /> : <Cells row={row} />}
        </li>
      ))}
    </ul>
  );
}

export function summaryOf(row: DomainRow): string {
  return `${nameOf(row)} ${row.domain ? `${row.isFixed ? "=" : "in"} ${row.domain}` : "has no value left"}`;
}

function Cells({ row }: { row: DomainRow }) {
  const propsOf = useMissing();
  return (
    <span
      className="domain-cells"
      style={{ "--count": row.segments.length } as CSSProperties}
      data-fixed={row.isFixed}
      data-empty={!row.domain}
    >
      {row.segments.map((segment) => {
        const { text, state } = segment;
        return isMissing(segment) ? (
          <button key={text} data-state={state} {...propsOf(row, segment)}>
            {state === "removed" ? text : "·"}
          </button>
        ) : (
          <span key={text} data-state={state}>
            {state !== "outside" && text}
          </span>
        );
      })}
    </span>
  );
}

function Bar({ row }: { row: DomainRow }) {
  const propsOf = useMissing();
  const removed = row.segments.filter(({ state }) => state === "removed").map(({ text }) => text);
  return (
    <span className="domain-wide" data-fixed={row.isFixed} data-empty={!row.domain}>
      <code>
        <span>{row.domain.replaceAll("\\/", ", ") || "empty"}</span>{" "}
        {removed.length > 0 && <s>{removed.length > 3 ? `${removed[0]}, …` : removed.join(", ")}</s>}
      </code>
      <span className="domain-bar">
        {row.segments.map((segment) => {
          const { text, state, share } = segment;
          const common = {
            title: text,
            style: { flexGrow: 1000 * share },
            "data-state": state,
            "data-from-inf": text.startsWith("inf"),
            "data-to-sup": text.endsWith("sup"),
          };
          return isMissing(segment) ? (
            <button key={text} {...common} {...propsOf(row, segment)} />
          ) : (
            <span key={text} {...common} />
          );
        })}
      </span>
    </span>
  );
}
