import { useMemo } from "react";
import type { Pairing, TermNode } from "../../../engine/protocol.ts";
import { CHARACTER, columns, SMALL_CHARACTER } from "../../../engine/pure.ts";
import { layOutTerm } from "../../panes/term-layout.ts";
import { SvgSpans } from "../../panes/Text.tsx";

const HEIGHT = 26;
const LEVEL = 58;
const GAP = 8;
const LEAST_SCALE = 0.9;
const LARGEST_SCALE = 1.4;

const SPACING = {
  widthOf: ({ label }: TermNode) => Math.max(HEIGHT, columns(label) * CHARACTER + 14),
  gap: GAP,
  level: LEVEL,
};

/** One of the two trees, after the given pairings. */
export function TermTree({
  nodes,
  rootId,
  pairings,
}: {
  nodes: readonly TermNode[];
  rootId: number;
  pairings: readonly Pairing[];
}) {
  const tree = useMemo(() => layOutTerm(nodes, rootId, SPACING), [nodes, rootId]);
  const placed = tree.descendants();
  const { left, right, bottom } = tree.extents;
  const current = pairings.at(-1);
  const done = new Set(pairings.flatMap(({ ids }) => ids));

  const contexts = pairings.flatMap(({ context }) => context ?? []);
  const shaded = new Set(contexts.flatMap(({ ids }) => ids));
  const holes = new Set(contexts.map(({ hole }) => hole));

  // What each variable has taken, under the subtrees of its value.
  const brackets = new Map<string, { names: string[]; left: number; right: number; y: number }>();
  for (const { name, ids } of pairings.flatMap(({ taken }) => taken ?? [])) {
    const under = placed.filter(({ data }) => ids.includes(data.id)).flatMap((node) => node.descendants());
    if (under.length === 0) continue;
    const span = {
      left: Math.min(...under.map(({ x, data }) => x - data.width / 2)),
      right: Math.max(...under.map(({ x, data }) => x + data.width / 2)),
      y: Math.max(...under.map(({ y }) => y)) + HEIGHT + 3,
    };
    const key = `${span.left} ${span.right} ${span.y}`;
    brackets.set(key, { ...span, names: [...(brackets.get(key)?.names ?? []), name] });
  }
  const lowered = stacked([...brackets.values()]);
  const [from, to] = [
    Math.min(left, ...lowered.map(({ from }) => from)),
    Math.max(right, ...lowered.map(({ to }) => to)),
  ];
  const height = Math.max(bottom - LEVEL + HEIGHT + 24, ...lowered.map(({ y }) => y + 24)) + 4;
  const top = holes.has(rootId) ? 20 : 6;
  const scale = Math.max(1, Math.min(LARGEST_SCALE, innerHeight / 3 / (bottom + 24)));
  return (
    <svg
      className="term-tree"
      style={{ minWidth: (to - from) * LEAST_SCALE, maxWidth: (to - from) * scale }}
      viewBox={`${from} ${-top} ${to - from} ${height + top}`}
    >
      {placed.map(
        ({ parent, x, y, data }) =>
          (shaded.has(data.id) || holes.has(data.id)) && (
            <g key={data.id} className="context">
              {parent && shaded.has(parent.data.id) && (
                <line x1={parent.x} y1={parent.y + HEIGHT / 2} x2={x} y2={y + HEIGHT / 2} />
              )}
              <rect
                className={holes.has(data.id) ? "hole" : ""}
                x={x - data.width / 2 - 4}
                y={y - 4}
                width={data.width + 8}
                height={HEIGHT + 8}
                rx={9}
              />
              {holes.has(data.id) && (
                <text x={x - data.width / 2} y={y - 11}>
                  hole
                </text>
              )}
            </g>
          ),
      )}
      {placed.map(
        ({ parent, x, y, data }) =>
          parent && (
            <line
              key={data.id}
              className={data.isTail ? "tail" : ""}
              x1={parent.x}
              y1={parent.y + HEIGHT}
              x2={x}
              y2={y}
            />
          ),
      )}
      {placed.map(({ x, y, data }) => (
        <g
          key={data.id}
          className={
            current?.ids.includes(data.id) ? `current ${current.kind}` : done.has(data.id) ? "done" : ""
          }
        >
          <rect
            x={x - data.width / 2}
            y={y}
            width={data.width}
            height={HEIGHT}
            rx={data.isVariable ? HEIGHT / 2 : 5}
          />
          <text className={data.isVariable ? "variable" : ""} x={x} y={y + HEIGHT / 2}>
            {data.isTail && "|"}
            <SvgSpans code={[{ text: data.label, suffix: data.suffix }]} />
          </text>
        </g>
      ))}
      {lowered.map(({ names, left, right, y }) => (
        <g key={`${left} ${y}`} className="bracket">
          <path d={`M${left} ${y}v4H${right}v-4`} />
          <text className="variable" x={(left + right) / 2} y={y + 13}>
            {names.join(",")}
          </text>
        </g>
      ))}
    </svg>
  );
}

/** Moves each bracket down until its label is clear of the narrower ones. */
function stacked(brackets: { names: string[]; left: number; right: number; y: number }[]) {
  const settled: ((typeof brackets)[number] & { from: number; to: number })[] = [];
  for (const bracket of brackets.toSorted((a, b) => a.right - a.left - (b.right - b.left))) {
    const [middle, half] = [
      (bracket.left + bracket.right) / 2,
      (bracket.names.join().length * SMALL_CHARACTER) / 2,
    ];
    const placed = {
      ...bracket,
      from: Math.min(bracket.left, middle - half),
      to: Math.max(bracket.right, middle + half),
    };
    while (
      settled.some(({ from, to, y }) => from < placed.to && placed.from < to && Math.abs(y - placed.y) < 22)
    )
      placed.y += 22;
    settled.push(placed);
  }
  return settled;
}
