import type { Shape } from "../../../engine/protocol.ts";
import { baselineOf, outlineOf } from "../../../engine/pure.ts";
import { SvgSpans } from "../../panes/Text.tsx";

/** Text only ever goes in as text. */
export function Shapes({ shapes, font }: { shapes: readonly Shape[]; font: number }) {
  return shapes.map((shape, i) => {
    const className = shape.isAhead ? `${shape.role} ahead` : shape.role;
    if (shape.type === "line") return <path key={i} className={className} d={outlineOf(shape)} />;
    if (shape.type === "box") {
      const { x, y, width, height, radius } = shape;
      return <rect key={i} className={className} x={x} y={y} width={width} height={height} rx={radius} />;
    }
    return (
      <text key={i} className={className} x={shape.x} y={baselineOf(shape.y, font)}>
        <SvgSpans code={shape.code} />
      </text>
    );
  });
}
