import type { CSSProperties } from "react";
import type { BoardPicture } from "../../../../engine/protocol.ts";

/** A crown on its base, in a square of side 1. */
export const QUEEN = "M.26 .68 .14 .3 .35 .48 .5 .17 .65 .48 .86 .3 .74 .68ZM.25 .73H.75V.83H.25Z";

export function Board({ picture: { queens }, name }: { picture: BoardPicture; name: string }) {
  const size = queens.length;
  // A dashed line a row, since a square each would be ten thousand shapes on a large board.
  const darkSquares = queens.map((_, row) => `M${1 - (row % 2)} ${row + 0.5}H${size}`).join("");
  return (
    <svg
      className="picture-board"
      role="img"
      aria-label={`${name} as a board of ${size} by ${size}, with queens in columns ${queens.join(", ")}`}
      viewBox={`0 0 ${size} ${size}`}
      style={{ "--cells": size } as CSSProperties}
    >
      <path className="dark" d={darkSquares} />
      {queens.map((column, row) => (
        <path key={row} className="queen" d={QUEEN} transform={`translate(${column - 1} ${row})`} />
      ))}
    </svg>
  );
}
