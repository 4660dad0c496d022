import type { Span } from "../../session/prose.ts";
import { UNIT_FONT } from "../drawing/measures.ts";
import { baselineOf, rounded, type Point } from "../drawing/shapes.ts";
import { COLOURS, spanColour, type Colour, type Figure, type Part } from "./figure.ts";
import { latexText } from "./latex-text.ts";

/** TeX has no length above 16,383 points, and readers of PDF no page above 14,400. */
const LONGEST = 14_000;
/** pdflatex sets every shape anew for each overlay, at a few thousand a second. */
const OVERLAYS = { most: 100, shapes: 12_000 };
/** Text is set at 10 points and scaled. The typewriter font is narrower than the one that the layout counts on. */
const FONT_SCALE = 0.114;

/** In ems. The default fonts have no ✓. */
const TICK = [
  [0.14, 0.02],
  [0.32, 0.22],
  [0.64, -0.24],
];

function spanOf(span: Span, colour: Colour): string {
  const own = spanColour(span, colour);
  const coloured = own === colour ? latexText(span.text) : `\\textcolor{cp${own}}{${latexText(span.text)}}`;
  return span.part === "first" ? `\\textbf{${coloured}}` : coloured;
}

function commandOf(part: Part, scale: number): string {
  const {
    font,
    pen: { stroke, fill, isDashed, isThick },
  } = part;
  const length = (pixels: number) => `${rounded(pixels * scale)}pt`;
  const point = ([x, y]: Point) => `(${length(x)},${length(-y)})`;
  const pen = [
    stroke && `draw=cp${stroke}`,
    fill && `fill=cp${fill}`,
    isDashed && "densely dashed",
    `line width=${length(((isThick ? 2.2 : 1) * font) / UNIT_FONT)}`,
  ]
    .filter(Boolean)
    .join(",");
  switch (part.type) {
    case "text": {
      if (part.code[0]?.text === "✓") {
        const corners = TICK.map(([x, y]) => point([part.x + x * font, part.y + y * font]));
        return `\\draw[cp${fill},line width=${length(font / 8)},line cap=round] ${corners.join(" -- ")};`;
      }
      const spans = part.code.map((span) => spanOf(span, fill ?? "ink")).join("");
      return `\\node[text=cp${fill},scale=${(font * scale * FONT_SCALE).toFixed(3)}] at ${point([part.x, baselineOf(part.y, font)])} {${spans}};`;
    }
    case "box":
      return `\\path[${pen},rounded corners=${length(part.radius)}] ${point([part.x, part.y])} rectangle ${point([part.x + part.width, part.y + part.height])};`;
    case "line":
      return `\\path[${pen}] ${[...part.points.map(point), ...(part.isClosed ? ["cycle"] : [])].join(" -- ")};`;
    case "edge": {
      const [a, b, c, d, e, f] = part.curve.map(point);
      return `\\path[${pen}] ${a} -- ${b} .. controls ${c} and ${d} .. ${e} -- ${f};`;
    }
  }
}

function pictureOf({ width, height }: Figure, scale: number, commands: string[]): string[] {
  return [
    "\\begin{tikzpicture}[every node/.style={anchor=base west,outer sep=0pt,inner sep=0pt,font=\\fontsize{10}{12}\\ttfamily}]",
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

/** @param pointsPerPixel as far as TeX's lengths allow */
export function tikzOf(figure: Figure, pointsPerPixel: number): string {
  const scale = Math.min(pointsPerPixel, LONGEST / Math.max(figure.width, figure.height));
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
      figure.parts.map((part) => commandOf(part, scale)),
    ),
  );
}

/** One overlay for each step that adds to the tree. In a large tree, several steps share one. */
export function beamerOf(figure: Figure, scale: number, title: string, isWide: boolean): string {
  const overlays = Math.min(OVERLAYS.most, OVERLAYS.shapes / figure.parts.length);
  const steps = [...new Set(figure.parts.map(({ from }) => from))].sort((a, b) => a - b);
  const overlayOf = ({ from }: Part) =>
    1 + Math.floor(steps.indexOf(from) * Math.min(1, overlays / steps.length));
  const commands = figure.parts.map((part) => `\\only<${overlayOf(part)}->{${commandOf(part, scale)}}`);
  return fileOf(
    [
      `\\documentclass${isWide ? "[aspectratio=169]" : ""}{beamer}`,
      "\\usepackage{tikz}",
      "\\setbeamertemplate{navigation symbols}{}",
    ],
    [
      `\\begin{frame}{\\texttt{\\normalsize ${latexText(title)}}}`,
      // The picture may reach into the margins.
      "\\makebox[\\textwidth]{%",
      ...pictureOf(figure, scale, commands),
      "}",
      "\\end{frame}",
    ],
  );
}
