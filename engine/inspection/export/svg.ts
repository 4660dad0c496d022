import { pathOf } from "../drawing/edges.ts";
import type { Span } from "../../session/prose.ts";
import { COLOURS, figureOf, rounded, type Colour, type Pen, type Shape } from "./figure.ts";
import { isPrintable, spelledOut, type Tree } from "./trees.ts";

const MONO = "'JetBrains Mono', 'DejaVu Sans Mono', Menlo, Consolas, monospace";
const SANS = "Inter, Helvetica, Arial, sans-serif";

const escaped = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const paint = (colour?: Colour) => (colour ? `#${COLOURS[colour]}` : "none");

function penOf({ stroke, fill, isDashed, isThick }: Pen): string {
  return `fill="${paint(fill)}" stroke="${paint(stroke)}" stroke-width="${isThick ? 2.4 : 1.1}"${isDashed ? ' stroke-dasharray="4 3"' : ""}`;
}

function spanOf({ text, isVariable, part }: Span, colour: Colour): string {
  const own = colour !== "ink" ? null : part === "answer" ? "faint" : isVariable ? "variable" : null;
  const style = `${own ? ` fill="${paint(own)}"` : ""}${part === "first" ? ' font-weight="bold"' : ""}`;
  return style ? `<tspan${style}>${escaped(text)}</tspan>` : escaped(text);
}

function elementOf(shape: Shape): string {
  switch (shape.type) {
    case "box":
      return `<rect x="${shape.at[0]}" y="${shape.at[1]}" width="${rounded(shape.width)}" height="${shape.height}" rx="${shape.radius}" ${penOf(shape.pen)}/>`;
    case "text": {
      const { at, words, size, colour } = shape;
      const parts = words.map((part) =>
        typeof part === "string"
          ? `<tspan font-family="${SANS}">${escaped(part)}</tspan>`
          : part.map((span) => spanOf(span, colour)).join(""),
      );
      // Slide programs ignore dominant-baseline, so the baseline is placed by hand.
      return `<text x="${at[0]}" y="${rounded(at[1] + size * 0.35)}" font-size="${size}" fill="${paint(colour)}" xml:space="preserve">${parts.join("")}</text>`;
    }
    default:
      return `<path d="${shape.type === "edge" ? pathOf(shape.points) : `M${shape.points.join("L")}`}" ${penOf(shape.pen)}/>`;
  }
}

export function svgOf(trees: readonly Tree[], title: string): string {
  const { width, height, shapes } = figureOf(trees.map((tree) => spelledOut(tree, isPrintable)));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${MONO}" text-anchor="middle" style="font-variant-ligatures: none">`,
    `<title>${escaped(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${paint("paper")}"/>`,
    ...shapes.map(elementOf),
    "</svg>\n",
  ].join("\n");
}
