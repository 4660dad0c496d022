import type { CSSProperties } from "react";
import type { DomainBoard, DomainRow } from "../../../engine/protocol.ts";
import { QUEEN } from "../query/pictures/Board.tsx";
import { blockHeight } from "../query/pictures/Grid.tsx";
import { isMissing, useMissing } from "./missing.ts";
import { summaryOf } from "./Rows.tsx";

interface Props {
  board: DomainBoard;
  rows: readonly DomainRow[];
}

const valuesUpTo = (size: number) => Array.from({ length: size }, (_, i) => i + 1);
const segmentFor = (row: DomainRow | null, value: number) =>
  row?.segments.find((each) => each.value === value);

function partsOf({ board, rows }: Props) {
  return board.squares.map((square) => ({
    row: square && "row" in square ? rows[square.row] : null,
    given: square && "given" in square ? square.given : null,
  }));
}

/** A row for each queen. A dot is a square that she may still have. */
export function Chess(props: Props) {
  const { size, name } = props.board;
  const propsOf = useMissing();
  return (
    <div
      className="domain-chess"
      role="group"
      aria-label={`${name} as a board`}
      style={{ "--size": size } as CSSProperties}
    >
      {partsOf(props).map(({ row, given }, y) => (
        <div
          key={y}
          role="group"
          aria-label={row ? summaryOf(row) : undefined}
          data-line
          data-empty={row?.domain === ""}
        >
          {valuesUpTo(size).map((value) => {
            const segment = segmentFor(row, value);
            const common = { "data-dark": (y + value) % 2 === 0, "data-state": segment?.state };
            if (row && segment && isMissing(segment))
              return (
                <button key={value} {...common} {...propsOf(row, segment)}>
                  {segment.state === "removed" && <Mark shape="cross" />}
                </button>
              );
            const isLeft = segment !== undefined && segment.state !== "outside";
            return (
              <span key={value} {...common}>
                {given === value || (isLeft && row?.isFixed) ? (
                  <Mark shape="queen" />
                ) : (
                  isLeft && <Mark shape="dot" />
                )}
              </span>
            );
          })}
        </div>
      ))}
    </div>
  );
}

const SHAPES = {
  queen: QUEEN,
  cross: "M.3 .3 .7 .7M.7 .3 .3 .7",
  dot: "M.36 .5a.14 .14 0 1 0 .28 0a.14 .14 0 1 0-.28 0",
};

function Mark({ shape }: { shape: keyof typeof SHAPES }) {
  return (
    <svg viewBox="0 0 1 1" className={shape} aria-hidden>
      <path d={SHAPES[shape]} />
    </svg>
  );
}

/** An open cell has its remaining values as pencil marks. */
export function Sudoku(props: Props) {
  const { size, name } = props.board;
  const propsOf = useMissing();
  const height = blockHeight(size);
  const width = height === size ? size : size / height;
  const style = { "--size": size, "--marks": Math.ceil(Math.sqrt(size)) } as CSSProperties;
  return (
    <div
      className="domain-sudoku"
      role="group"
      aria-label={`${name} as a grid`}
      data-large={size > 4}
      style={style}
    >
      {partsOf(props).map(({ row, given }, i) => {
        const [x, y] = [i % size, Math.floor(i / size)];
        const isSettled = !row || row.isFixed;
        return (
          <div
            key={i}
            role="group"
            aria-label={row ? summaryOf(row) : undefined}
            data-line
            data-changed={row?.isChanged}
            data-empty={row?.domain === ""}
            data-block-left={x > 0 && x % width === 0}
            data-block-top={y > 0 && y % height === 0}
          >
            {isSettled ? (
              <b data-given={!row}>{given ?? row?.domain}</b>
            ) : (
              valuesUpTo(size).map((value) => {
                const segment = segmentFor(row, value);
                const state = segment?.state ?? "outside";
                const mark = state !== "gone" && state !== "outside" && <span>{value}</span>;
                return segment && isMissing(segment) ? (
                  <button key={value} data-state={state} {...propsOf(row, segment)}>
                    {mark}
                  </button>
                ) : (
                  <span key={value} data-state={state}>
                    {mark}
                  </span>
                );
              })
            )}
          </div>
        );
      })}
    </div>
  );
}
