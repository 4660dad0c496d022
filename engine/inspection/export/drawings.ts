// From trees to a file in one of the formats.

import { sceneAt, type Scene, type Time } from "../drawing/scene.ts";
import { styled, subjectOf } from "../drawing/subject.ts";
import type { TreeSource } from "../views/tree/source.ts";
import { dotOf } from "./dot.ts";
import { isPrintable } from "./escapes.ts";
import { figureOf } from "./figure.ts";
import { canSet } from "./latex-text.ts";
import { onPaper, POINTS_PER_PIXEL, unbounded, type PaperSize } from "./paper.ts";
import { blanked, limited, spelledOut } from "./sources.ts";
import { svgOf } from "./svg.ts";
import { beamerOf, tikzOf } from "./tikz.ts";

export const FORMATS = ["svg", "tikz", "beamer", "dot"] as const;
export type Format = (typeof FORMATS)[number];

export interface DrawingOptions {
  readonly format: Format;
  /** A Beamer frame is 4:3 unless this is 16:9. DOT has no size. */
  readonly size?: PaperSize;
  readonly depth?: number;
  readonly isBlank: boolean;
  readonly isFirstOnly: boolean;
}

export interface Exported {
  /** Null if there is nothing of the kind. */
  readonly text: string | null;
  /** What is left out, or why there is nothing. */
  readonly remark?: string;
}

const NATURAL_POINTS_PER_PIXEL = 0.7;

function remarkOn(scenes: readonly Scene[], size: PaperSize): string | undefined {
  const advice =
    size === "natural"
      ? "Limit its depth, or export fewer steps."
      : "Limit its depth, or choose a larger size.";
  if (scenes.some(({ extent }) => extent === "summary"))
    return `The tree is too large to draw whole, so parts of it are folded. ${advice}`;
  if (scenes.some(({ extent }) => extent === "shape"))
    return `At this size the tree shows its shape, and most nodes have no words. ${advice}`;
  const isBrief = scenes.some(({ marks }) => marks.some(({ isWhole, kind }) => kind === "goal" && !isWhole));
  return isBrief && size !== "natural"
    ? "To fit this size, some Goals show only their first subgoal."
    : undefined;
}

export function drawn(
  trees: readonly TreeSource[],
  time: Time,
  title: string,
  options: DrawingOptions,
): Exported {
  const { format, depth, isBlank } = options;
  const asked = format === "dot" ? "natural" : (options.size ?? "natural");
  const size = format === "beamer" && asked !== "16:9" ? "4:3" : asked;
  const sources = trees
    .map((tree) => (depth === undefined ? tree : limited(tree, depth)))
    .map((tree) =>
      spelledOut(isBlank ? blanked(tree) : tree, format === "svg" || format === "dot" ? isPrintable : canSet),
    );
  const scenes = sources.map((source) => {
    const subject = styled(subjectOf(source), options);
    return sceneAt(format === "dot" ? unbounded(subject) : onPaper(subject, size, 1 / sources.length), time);
  });
  const files: Record<Format, () => string> = {
    svg: () => svgOf(figureOf(scenes), title),
    tikz: () => tikzOf(figureOf(scenes), size === "natural" ? NATURAL_POINTS_PER_PIXEL : POINTS_PER_PIXEL),
    beamer: () => beamerOf(figureOf(scenes), POINTS_PER_PIXEL, title, size === "16:9"),
    dot: () => dotOf(scenes, sources),
  };
  return { text: files[format](), remark: remarkOn(scenes, size) };
}
