import type { Point } from "../drawing/edges.ts";
import type { Span } from "../../session/prose.ts";
import { COLOURS, figureOf, rounded, type Colour, type Figure, type Pen, type Shape } from "./figure.ts";
import { canSet, latexText } from "./latex-text.ts";
import { spelledOut, type Tree } from "./trees.ts";

/** Points for a pixel. */
const NATURAL_SCALE = 0.7;
/** TeX has no length above 16,383 points, and readers of PDF no page above 14,400. */
const LONGEST = 14_000;
const SLIDE = { width: 305, height: 215 };
/** pdflatex sets every shape anew for each overlay, at a few thousand a second. */
const OVERLAYS = { most: 100, shapes: 12_000 };
/** Below this scale, text is less than five points high. */
const LEGIBLE_SCALE = 0.35;
/** The typewriter font is narrower than the one that the layout counts on. */
const FONT_SCALE = 0.11;

function spanOf({ text, isVariable, part }: Span, colour: Colour): string {
  const own = colour !== "ink" ? null : part === "answer" ? "faint" : isVariable ? "variable" : null;
  const coloured = own ? `\\textcolor{cp${own}}{${latexText(text)}}` : latexText(text);
  return part === "first" ? `\\textbf{${coloured}}` : coloured;
}

function commandOf(shape: Shape, scale: number): string {
  const length = (pixels: number) => `${rounded(pixels * scale)}pt`;
  const point = ([x, y]: Point) => `(${length(x)},${length(-y)})`;
  const pen = ({ stroke, fill, isDashed, isThick }: Pen) =>
    [
      stroke && `draw=cp${stroke}`,
      fill && `fill=cp${fill}`,
      isDashed && "densely dashed",
      `line width=${length(isThick ? 2.2 : 1)}`,
    ]
      .filter(Boolean)
      .join(",");
  if (shape.type === "text") {
    const { at, words, size, colour } = shape;
    const parts = words.map((part) =>
      typeof part === "string" ? latexText(part) : part.map((span) => spanOf(span, colour)).join(""),
    );
    return `\\node[text=cp${colour},scale=${(size * scale * FONT_SCALE).toFixed(3)}] at ${point([at[0], at[1] + size * 0.33])} {${parts.join("")}};`;
  }
  if (shape.type === "box") {
    const { at, width, height, radius } = shape;
    return `\\path[${pen(shape.pen)},rounded corners=${length(radius)}] ${point(at)} rectangle ${point([at[0] + width, at[1] + height])};`;
  }
  const [a, b, c, d, e, f] = shape.points.map(point);
  return `\\path[${pen(shape.pen)}] ${a} -- ${b}${shape.type === "edge" ? ` .. controls ${c} and ${d} .. ${e} -- ${f}` : ""};`;
}

function pictureOf({ width, height }: Figure, scale: number, commands: string[]): string[] {
  return [
    "\\begin{tikzpicture}[every node/.style={anchor=base,inner sep=0pt,font=\\fontsize{10}{12}\\ttfamily}]",
    `\\useasboundingbox (0,0) rectangle (${rounded(width * scale)}pt,${rounded(-height * scale)}pt);`,
    ...commands,
    "\\end{tikzpicture}%",
  ];
}

/** A file that is a document by itself, and only `body` when another document reads it. */
function fileOf(preamble: string[], body: string[]): string {
  return [
    "% Compile this with pdflatex, or \\input it in a document that loads tikz.",
    "\\ifdefined\\tikzpicture\\def\\choicepointend{}\\else",
    ...preamble,
    "\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}",
    "\\def\\choicepointend{\\end{document}}",
    "\\begin{document}",
    "\\fi",
    ...Object.entries(COLOURS).map(([name, value]) => `\\definecolor{cp${name}}{HTML}{${value}}%`),
    ...body,
    "\\choicepointend\n",
  ].join("\n");
}

const figureFor = (trees: readonly Tree[]) => figureOf(trees.map((tree) => spelledOut(tree, canSet)));

export function tikzOf(trees: readonly Tree[]): string {
  const figure = figureFor(trees);
  const scale = Math.min(NATURAL_SCALE, LONGEST / Math.max(figure.width, figure.height));
  const [width, height] = [figure.width, figure.height].map((pixels) => Math.ceil(pixels * scale) + 10);
  return fileOf(
    [
      "\\documentclass{article}",
      `\\usepackage[paperwidth=${width}pt,paperheight=${height}pt,margin=4pt]{geometry}`,
      "\\usepackage{tikz}",
      "\\pagestyle{empty}\\setlength{\\parindent}{0pt}",
    ],
    pictureOf(
      figure,
      scale,
      figure.shapes.map((shape) => commandOf(shape, scale)),
    ),
  );
}

const scaleOnSlide = ({ width, height }: Figure) =>
  Math.min(NATURAL_SCALE, SLIDE.width / width, SLIDE.height / height);

export const fitsSlide = (tree: Tree) => scaleOnSlide(figureFor([tree])) >= LEGIBLE_SCALE;

/** One overlay for each step that adds to the tree. In a large tree, several steps share one. */
export function beamerOf(trees: readonly Tree[], title: string): string {
  const figure = figureFor(trees);
  const scale = scaleOnSlide(figure);
  const overlays = Math.min(OVERLAYS.most, OVERLAYS.shapes / figure.shapes.length);
  const steps = [...new Set(figure.shapes.map(({ from }) => from))].sort((a, b) => a - b);
  const overlayOf = ({ from }: Shape) =>
    1 + Math.floor(steps.indexOf(from) * Math.min(1, overlays / steps.length));
  const commands = figure.shapes.map((shape) => `\\only<${overlayOf(shape)}->{${commandOf(shape, scale)}}`);
  return fileOf(
    ["\\documentclass{beamer}", "\\usepackage{tikz}", "\\setbeamertemplate{navigation symbols}{}"],
    [
      `\\begin{frame}{${latexText(title)}}`,
      "\\centering",
      ...pictureOf(figure, scale, commands),
      "\\end{frame}",
    ],
  );
}
