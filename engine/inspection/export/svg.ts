import type { Span } from "../../session/prose.ts";
import { UNIT_FONT } from "../drawing/measures.ts";
import { baselineOf, outlineOf, pathOf, rounded } from "../drawing/shapes.ts";
import { escapedUnless, isPrintable } from "./escapes.ts";
import { COLOURS, spanColour, type Colour, type Figure, type Part } from "./figure.ts";

const MONO = "'JetBrains Mono', 'DejaVu Sans Mono', Menlo, Consolas, monospace";

const escaped = (text: string) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const paint = (colour?: Colour) => (colour ? `#${COLOURS[colour]}` : "none");

function penOf({ pen: { stroke, fill, isDashed, isThick }, font }: Part): string {
  const width = rounded(((isThick ? 2.2 : 1) * font) / UNIT_FONT);
  return `fill="${paint(fill)}" stroke="${paint(stroke)}" stroke-width="${width}"${isDashed ? ' stroke-dasharray="4 3"' : ""}`;
}

function spanOf(span: Span, colour: Colour): string {
  const own = spanColour(span, colour);
  const style = `${own === colour ? "" : ` fill="${paint(own)}"`}${span.part === "first" ? ' font-weight="bold"' : ""}`;
  return style ? `<tspan${style}>${escaped(span.text)}</tspan>` : escaped(span.text);
}

function elementOf(part: Part): string {
  switch (part.type) {
    case "box":
      return `<rect x="${part.x}" y="${part.y}" width="${part.width}" height="${part.height}" rx="${part.radius}" ${penOf(part)}/>`;
    case "text": {
      const {
        x,
        y,
        code,
        font,
        pen: { fill = "ink" },
      } = part;
      const spans = code.map((span) => spanOf(span, fill)).join("");
      return `<text x="${x}" y="${baselineOf(y, font)}" font-size="${font}" fill="${paint(fill)}" xml:space="preserve">${spans}</text>`;
    }
    default:
      return `<path d="${part.type === "edge" ? pathOf(part.curve) : outlineOf(part)}" ${penOf(part)}/>`;
  }
}

export function svgOf({ width, height, parts }: Figure, title: string): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${MONO}" style="font-variant-ligatures: none">`,
    `<title>${escaped(escapedUnless(isPrintable, title))}</title>`,
    `<rect width="${width}" height="${height}" fill="${paint("paper")}"/>`,
    ...parts.map(elementOf),
    "</svg>\n",
  ].join("\n");
}
