import type { CSSProperties } from "react";
import type { GridPicture } from "../../../../engine/protocol.ts";

const CELL = 20;

/** The rows of a block: 3 in a grid of 9, and 2 in a grid of 6. A prime size has no blocks. */
export function blockHeight(size: number): number {
  for (let rows = Math.floor(Math.sqrt(size)); rows > 1; rows--) if (size % rows === 0) return rows;
  return size;
}

function rules(size: number, down: number, across: number): string {
  const inner = Array.from({ length: size - 1 }, (_, i) => i + 1);
  return [
    ...inner.filter((at) => at % down === 0).map((at) => `M0 ${at * CELL}H${size * CELL}`),
    ...inner.filter((at) => at % across === 0).map((at) => `M${at * CELL} 0V${size * CELL}`),
  ].join("");
}

export function Grid({ picture: { rows }, name }: { picture: GridPicture; name: string }) {
  const size = rows.length;
  const height = blockHeight(size);
  const hasLongNumbers = rows.some((row) => row.some((cell) => (cell ?? 0) > 99));
  const spoken = rows.map((row) => row.map((cell) => cell ?? "blank").join(" ")).join("; ");
  return (
    <svg
      className="picture-grid"
      role="img"
      aria-label={`${name} as a grid of ${size} by ${size}, with the rows ${spoken}`}
      viewBox={`0 0 ${size * CELL} ${size * CELL}`}
      fontSize={hasLongNumbers ? 10 : 13}
      style={{ "--cells": size } as CSSProperties}
    >
      <path d={rules(size, 1, 1)} />
      <path className="block" d={rules(size, height, height === size ? size : size / height)} />
      {rows.flatMap((row, y) =>
        row.map(
          (cell, x) =>
            cell !== null && (
              <text key={`${x} ${y}`} x={(x + 0.5) * CELL} y={(y + 0.5) * CELL}>
                {cell}
              </text>
            ),
        ),
      )}
    </svg>
  );
}
