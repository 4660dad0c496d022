import { pointer, select } from "d3-selection";
import { areasOf, boundsOf, type Bounds, type Layout } from "../../../engine/pure.ts";
import type { Camera, Viewport } from "./camera.ts";

const SIZE = { width: 84, height: 110, margin: 5 };

/** The whole drawn tree in small, with the part that is on screen. It hides while that is all of it. */
export class Minimap {
  private readonly svg;
  private readonly scene;
  private readonly shapes;
  private readonly window;
  private all: Bounds | null = null;

  constructor(parent: HTMLElement, onChoose: (x: number, y: number) => void) {
    this.svg = select(parent)
      .append("svg")
      .attr("class", "minimap")
      .attr("aria-hidden", true)
      .attr("display", "none");
    this.scene = this.svg.append("g");
    this.shapes = ["branches", "path"].map((name) => this.scene.append("path").attr("class", name));
    this.window = this.scene.append("rect");
    this.svg.on("pointerdown pointermove", (event: PointerEvent) => {
      if (event.buttons === 1) onChoose(...pointer(event, this.scene.node()));
    });
  }

  destroy(): void {
    this.svg.remove();
  }

  draw(layout: Layout): void {
    const all = (this.all = layout.items.length > 0 ? boundsOf(areasOf(layout)) : null);
    if (!all) return;
    const [across, down] = [all.right - all.left, all.bottom - all.top];
    const k = Math.min(SIZE.width / across, SIZE.height / down);
    // A long thin tree is stretched a little, or it would be a line.
    const [kx, ky] = [Math.max(k, 36 / across), Math.max(k, 36 / down)];
    this.svg.attr("width", across * kx + 2 * SIZE.margin).attr("height", down * ky + 2 * SIZE.margin);
    this.scene.attr(
      "transform",
      `translate(${SIZE.margin},${SIZE.margin}) scale(${kx},${ky}) translate(${-all.left},${-all.top})`,
    );
    this.shapes.forEach((shape, isLit) =>
      shape.attr(
        "d",
        layout.items
          .filter(({ item }) => Number(item.isOnPath ?? false) === isLit)
          .map(({ x, y, width, height }) => `M${x - width / 2},${y}h${width}v${height}h${-width}z`)
          .join(""),
      ),
    );
  }

  show({ x, y, k }: Camera, { width, height }: Viewport): void {
    const { all } = this;
    const [left, top] = [-x / k, -y / k];
    const isAllSeen =
      !all ||
      (left <= all.left && top <= all.top && left + width / k >= all.right && top + height / k >= all.bottom);
    this.svg.attr("display", isAllSeen ? "none" : null);
    this.window
      .attr("x", left)
      .attr("y", top)
      .attr("width", width / k)
      .attr("height", height / k);
  }
}
