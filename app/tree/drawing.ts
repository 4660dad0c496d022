import { easeCubicOut } from "d3-ease";
import { select, type Selection } from "d3-selection";
import "d3-transition";
import { zoom, zoomIdentity, type D3ZoomEvent } from "d3-zoom";
import type { TreeItem } from "../../engine/views/tree/items.ts";
import { cameraOn, roomFor } from "./camera.ts";
import { layOut, type Placed } from "./layout.ts";
import { budPath, drawItem, edgePath, type Group } from "./shapes.ts";

export interface TreeEvents {
  readonly onChoose: (item: TreeItem) => void;
  readonly onPoint: (item: TreeItem | null) => void;
  readonly onPan: () => void;
}

const MOTION_MS = 320;
/** Steps that come faster than this are shown at once: motion that never finishes explains nothing. */
const HURRIED_MS = 90;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

const keyOf = ({ item }: Placed) => item.key;
const isFolded = ({ item }: Placed) => item.kind === "summary" || item.kind === "gap";
const classOf = ({ item }: Placed) =>
  `${item.kind}-item${item.isOnPath ? " on-path" : ""}${item.isCurrent ? " current" : ""}`;
const markerAt = ({ x, y, width, height }: Placed): [number, number] => [x - width / 2, y + height / 2];

/** The search tree in an SVG element: joins items to shapes, animates the changes, and works the camera. */
export class TreeDrawing {
  private readonly svg: Selection<SVGSVGElement, unknown, null, undefined>;
  private readonly scene: Group;
  private readonly edges: Group;
  private readonly items: Group;
  private readonly marker: Selection<SVGCircleElement, unknown, null, undefined>;
  private readonly zoom = zoom<SVGSVGElement, unknown>().scaleExtent([0.25, 3]);
  /** What each element was last drawn from, so that most need no redrawing. */
  private readonly drawn = new WeakMap<Element, string>();
  private placed: Placed[] = [];
  private current: Placed | undefined;
  private lastDrawnAt = -Infinity;
  private duration = 0;

  constructor(
    private readonly element: SVGSVGElement,
    private readonly events: TreeEvents,
  ) {
    this.svg = select(element);
    this.scene = this.svg.append("g");
    this.edges = this.scene.append("g").attr("class", "edges");
    this.items = this.scene.append("g").attr("class", "items");
    this.marker = this.scene.append("circle").attr("class", "marker").attr("r", 5.5);
    this.zoom.on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      this.scene.attr("transform", transform.toString());
      if (sourceEvent) events.onPan();
    });
    this.svg.call(this.zoom.clickDistance(4)).on("dblclick.zoom", null);
  }

  destroy(): void {
    this.svg.interrupt().on(".zoom", null);
    this.scene.remove();
  }

  draw(items: readonly TreeItem[]): void {
    const now = performance.now();
    const elapsed = now - this.lastDrawnAt;
    this.duration =
      reducedMotion.matches || this.placed.length === 0 || elapsed < HURRIED_MS
        ? 0
        : Math.min(MOTION_MS, elapsed * 0.8);
    this.lastDrawnAt = now;
    const before = new Map(this.placed.map((each) => [keyOf(each), each]));
    this.placed = layOut(items, roomFor(this.element.clientWidth));
    // A new item starts from where its nearest ancestor was.
    const origin = (each: Placed): Placed => {
      let ancestor = each;
      while (ancestor.parent && !before.has(keyOf(ancestor))) ancestor = ancestor.parent;
      return before.get(keyOf(ancestor)) ?? each;
    };
    this.drawEdges(origin);
    this.drawItems(origin);
    this.moveMarker();
  }

  /** Brings the current node into view. */
  follow(isAnimated = true): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    const focus = this.current ?? this.placed.findLast(({ item }) => item.step !== undefined);
    if (!focus || width === 0) return;
    const { x, y, k } = cameraOn(focus, this.placed, { width, height });
    const transform = zoomIdentity.translate(x, y).scale(k);
    if (isAnimated && this.duration > 0)
      this.zoom.transform(this.svg.transition().duration(this.duration).ease(easeCubicOut), transform);
    else this.zoom.transform(this.svg, transform);
  }

  zoomBy(factor: number): void {
    this.zoom.scaleBy(this.svg, factor);
  }

  light(key: string | undefined): void {
    this.items
      .selectChildren<SVGGElement, Placed>()
      .attr("data-pointed", (each) => keyOf(each) === key || null);
  }

  private animate<Shape extends SVGElement>(
    shapes: Selection<Shape, Placed, SVGGElement, unknown>,
    attribute: string,
    value: (each: Placed) => string,
  ): void {
    if (this.duration === 0) shapes.interrupt().attr(attribute, value).attr("opacity", null);
    else
      shapes
        .transition()
        .duration(this.duration)
        .ease(easeCubicOut)
        .attr(attribute, value)
        .attr("opacity", 1);
  }

  private drawEdges(origin: (each: Placed) => Placed): void {
    const edges = this.edges
      .selectChildren<SVGPathElement, Placed>()
      // The lit path comes last, to lie on top.
      .data(
        this.placed
          .filter(({ parent }) => parent)
          .sort((a, b) => Number(a.item.isOnPath ?? false) - Number(b.item.isOnPath ?? false)),
        keyOf,
      )
      .join((enter) => enter.append("path").attr("d", (each) => budPath(origin(each))))
      .attr("class", classOf);
    this.animate(edges, "d", edgePath);
  }

  private drawItems(origin: (each: Placed) => Placed): void {
    const { drawn, events } = this;
    const position = ({ x, y }: Placed) => `translate(${x},${y})`;
    const groups = this.items
      .selectChildren<SVGGElement, Placed>()
      .data(this.placed, keyOf)
      .join((enter) =>
        enter
          .append("g")
          .attr("transform", (each) => position(origin(each)))
          .attr("opacity", 0)
          .attr("role", (each) => (isFolded(each) ? "button" : null))
          .attr("tabindex", (each) => (isFolded(each) ? 0 : null))
          .on("click", (_, { item }) => events.onChoose(item))
          .on(
            "keydown",
            ({ key }: KeyboardEvent, { item }) => (key === "Enter" || key === " ") && events.onChoose(item),
          )
          .on("pointerenter", (_, { item }) => events.onPoint(item))
          .on("pointerleave", () => events.onPoint(null)),
      )
      .attr("class", classOf)
      .each(function (each) {
        const { kind, lines, edge, note, choicePoint } = each.item;
        const content = JSON.stringify([kind, lines, edge, note, choicePoint]);
        if (drawn.get(this) !== content) drawItem(select(this), each);
        drawn.set(this, content);
      });
    this.animate(groups, "transform", position);
  }

  /** On backtracking the marker climbs from node to node up to the choice point. */
  private moveMarker(): void {
    const left = this.current && this.placed.find((each) => keyOf(each) === keyOf(this.current as Placed));
    const current = (this.current = this.placed.find(({ item }) => item.isCurrent));
    const marker = this.marker.interrupt().attr("display", current ? null : "none");
    if (!current) return;
    const climb: Placed[] = [];
    for (let each = left?.parent; each; each = each.parent) climb.push(each);
    const way = [...climb.slice(0, Math.max(0, climb.indexOf(current))), current].map(markerAt);
    if (this.duration === 0 || !left) {
      marker.attr("cx", markerAt(current)[0]).attr("cy", markerAt(current)[1]);
      return;
    }
    let leg = marker
      .transition()
      .duration(this.duration / Math.sqrt(way.length) / Math.max(1, way.length / 6));
    way.forEach(([x, y], i) => (leg = (i === 0 ? leg : leg.transition()).attr("cx", x).attr("cy", y)));
  }
}
