// A node with no words, and the wedge that stands for a subtree.

import { code } from "../../../session/prose.ts";
import { childrenOf, isSolved, type Entry } from "../../views/tree/source.ts";
import type { Item } from "../items.ts";
import { LINE, widthOf } from "../measures.ts";
import { circle, line, text, type Point, type Shape } from "../shapes.ts";
import type { Tally } from "../tally.ts";
import { summaryOf, type Block, type Setting } from "./block.ts";

const MOST_WEDGE = { half: 26, height: 64 };

export function diamond([x, y]: Point): Shape {
  return line(
    "badge",
    [
      [x, y - 5.5],
      [x + 5.5, y],
      [x, y + 5.5],
      [x - 5.5, y],
    ],
    true,
  );
}

/** `reach` is how far the mark extends from its middle. */
function round(reach: number, shapes: Shape[], space: number): Block {
  const middle = reach;
  return {
    left: reach + space,
    right: reach + space,
    height: 2 * reach,
    inlet: reach > 4 ? 0 : middle,
    outlet: middle,
    body: { x: -reach, y: 0, width: 2 * reach, height: 2 * reach },
    shapes,
    pill: [0, middle],
    badge: [diamond([0, middle])],
    isWhole: false,
  };
}

export function dotBlock(item: Item, setting: Setting): Block {
  const { piece, children } = item;
  const { entry } = piece;
  const { tally, isTight } = setting;
  if (piece.kind === "wedge") return wedgeBlock(item, setting);
  if (piece.kind === "gap") return gapBlock(item, tally);
  const ending = children.length === 0 ? endingOf(entry, tally) : null;
  if (!ending) return round(3, [circle("dot", [0, 3], isTight ? 2.2 : 3)], 1);
  const { step, tone } = ending;
  if (isSolved(entry))
    return round(
      7,
      [circle("dot", [0, 7], 3), circle("success", [0, 7], 7, step), text("tick", code("✓"), -4.6, 7, step)],
      1,
    );
  if (!isTight)
    return round(
      5.5,
      [
        text(
          tone,
          code({ success: "✓", failure: "✕", error: "!", reason: "•" }[tone]),
          tone === "error" ? -3.6 : -5,
          5.5,
        ),
      ],
      0.5,
    );
  const cross = [
    line(tone, [
      [-2, 1],
      [2, 5],
    ]),
    line(tone, [
      [-2, 5],
      [2, 1],
    ]),
  ];
  return round(2.5, tone === "failure" ? cross : [circle(tone, [0, 2.5], 2.5)], 0.4);
}

/** A node all of whose clauses clashed is a dead end too, once those are no longer drawn. */
function endingOf(entry: Entry, { entries }: Tally): Entry["outcome"] {
  const last = [...childrenOf(entry, entries)].at(-1);
  return last ? last.outcome : entry.outcome;
}

function wedgeBlock(
  { piece }: Item,
  { tally, wedge = { reach: 20, nodes: tally.entries.length } }: Setting,
): Block {
  const nodes = tally.nodesIn(piece);
  const half = Math.min(MOST_WEDGE.half, 2.5 + (wedge.reach * nodes) / wedge.nodes);
  const height = Math.min(MOST_WEDGE.height, 6 + 3 * nodes ** 0.36);
  const answers = tally.answersIn(piece);
  const count = code(answers > 1 ? String(answers) : "");
  const markWidth = answers > 0 ? 14 + (answers > 1 ? widthOf(count) + 2 : 0) : 0;
  const [left, y] = [-markWidth / 2, height + LINE / 2 + 1];
  const from = answers > 0 ? tally.answers.find(({ id }) => id >= piece.id)?.outcome?.step : undefined;
  const mark = [circle("success", [left + 7, y], 7, from), text("tick", code("✓"), left + 2.4, y, from)];
  if (answers > 1)
    mark.push(
      text("success", count, left + 16, y, tally.answers.findLast(({ id }) => id < piece.end)?.outcome?.step),
    );
  // A red base says that all its branches are dead ends.
  const ending = tally.entries
    .slice(Math.max(piece.id, piece.end - 8), piece.end)
    .findLast(({ kind }) => kind !== "untried")?.outcome;
  const base =
    ending?.tone === "failure"
      ? [
          line(
            "failure",
            [
              [-half, height],
              [half, height],
            ],
            false,
            ending.step,
          ),
        ]
      : [];
  const reach = Math.max(half, markWidth / 2) + 1;
  return {
    left: reach,
    right: reach,
    height: height + (answers > 0 ? LINE + 1 : 0),
    inlet: 0,
    outlet: height,
    body: { x: -half, y: 0, width: 2 * half, height },
    shapes: [
      line(
        "wedge",
        [
          [0, 0],
          [half, height],
          [-half, height],
        ],
        true,
      ),
      ...(answers > 0 ? mark : base),
    ],
    pill: [0, 3],
    badge: [],
    isWhole: false,
  };
}

function gapBlock({ piece }: Item, tally: Tally): Block {
  const summary = summaryOf(piece, tally);
  const body = { x: 7, y: 0, width: widthOf(summary) + 4, height: LINE };
  return {
    left: 6,
    right: body.x + body.width + 4,
    height: LINE,
    inlet: 1,
    outlet: LINE - 1,
    body,
    shapes: [
      ...[4, 8, 12].map((y) => circle("aside", [0, y], 1.2)),
      text("aside", summary, body.x + 2, LINE / 2),
    ],
    pill: [0, LINE / 2],
    badge: [],
    isWhole: false,
  };
}
