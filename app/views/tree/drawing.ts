import { easeCubicOut } from "d3-ease";
import { select, type Selection } from "d3-selection";
import "d3-transition";
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from "d3-zoom";
import type { TreeItem } from "../../../engine/protocol.ts";
import { edgePoints, layOut, pathOf, type Layout, type Placed } from "../../../engine/pure.ts";
import { isPointedAt, type Pointed } from "../../state/run/pointing.ts";
import {
  cameraOn,
  cameraOnAll,
  isLevelWith,
  roomFor,
  TEXT_SCALE,
  type Camera,
  type Viewport,
} from "./camera.ts";
import { Contents } from "./contents.ts";
import { TreeKeyboard } from "./keyboard.ts";
import { Minimap } from "./minimap.ts";
import { budPath, type Group } from "./shapes.ts";

export interface TreeEvents {
  readonly onChoose: (item: TreeItem) => void;
  /** A folded item, or the text of one, is to be opened. */
  readonly onOpen: (key: string) => void;
  readonly onAsk?: (item: TreeItem) => void;
  readonly onPoint: (item: TreeItem | null) => void;
  readonly onPan: () => void;
}

type ZoomView = [x: number, y: number, width: number];

const MOTION_MS = 320;
/** Steps that come faster than this are shown at once: motion that never finishes explains nothing. */
const HURRIED_MS = 90;
/** When more items than this are new, the cursor has jumped, and the picture is replaced. */
const MOST_TO_GROW = 8;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

const keyOf = ({ item }: Placed) => item.key;
const isFolded = ({ item }: Placed) => item.kind === "summary" || item.kind === "gap";
const classOf = ({ item }: Placed) =>
  `${item.kind}-item${item.isOnPath ? " on-path" : ""}${item.isCurrent ? " current" : ""}`;
function setClass(this: SVGElement, each: Placed): void {
  if (this.getAttribute("class") !== classOf(each)) this.setAttribute("class", classOf(each));
}
/** d3's own way zooms out and in again, and each change of scale has all text laid out anew. */
const straightWay = (from: ZoomView, to: ZoomView) => (time: number) =>
  from.map((start, i) => start + (to[i] - start) * time) as ZoomView;
const markerAt = ({ x, y, width, height }: Placed): [number, number] => [x - width / 2, y + height / 2];

/** The search tree in an SVG element: joins items to shapes, animates the changes, and works the camera. */
export class TreeDrawing {
  private readonly svg: Selection<SVGSVGElement, unknown, null, undefined>;
  private readonly scene: Group;
  private readonly frames: Group;
  private readonly edges: Group;
  private readonly minimap: Minimap;
  private readonly items: Group;
  private readonly marker: Selection<SVGCircleElement, unknown, null, undefined>;
  private readonly zoom = zoom<SVGSVGElement, unknown>().scaleExtent([0.02, 6]).interpolate(straightWay);
  private readonly contents: Contents;
  /** Kept, because to measure in the midst of drawing would make the browser lay the page out twice. */
  private viewport: Viewport;
  private layout: Layout = { items: [], frames: [] };
  /** What has just been opened. It is to stay where it is on screen. */
  private held: Placed | null = null;
  private current: Placed | undefined;
  private lastDrawnAt = -Infinity;
  private duration = 0;
  private scale = 1;
  private readonly keyboard: TreeKeyboard;

  constructor(
    private readonly element: SVGSVGElement,
    private readonly events: TreeEvents,
  ) {
    this.svg = select(element);
    this.viewport = this.measured();
    this.contents = new Contents(events.onAsk !== undefined);
    this.scene = this.svg.append("g");
    this.frames = this.scene.append("g").attr("class", "frames").attr("aria-hidden", true);
    this.edges = this.scene.append("g").attr("class", "edges");
    this.items = this.scene.append("g").attr("class", "items");
    this.marker = this.scene.append("circle").attr("class", "marker").attr("r", 5.5);
    this.minimap = new Minimap(element.parentElement as HTMLElement, (x, y) => {
      events.onPan();
      this.zoom.translateTo(this.svg, x, y);
    });
    this.zoom.on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      const { x, y, k } = transform;
      this.scene.attr("transform", `translate(${x},${y}) scale(${k.toFixed(5)})`);
      this.scene.node()?.classList.toggle("overview", k < TEXT_SCALE);
      this.minimap.show(transform, this.viewport);
      if (sourceEvent) events.onPan();
    });
    this.keyboard = new TreeKeyboard(element, {
      onMove: (each) => (events.onPoint(each.item), this.moveCamera(this.cameraOn(each), 0)),
      onChoose: (each, isText) => this.choose(each, isText),
    });
    // On somebody's page, the wheel is for scrolling that page.
    this.zoom.filter(
      (event: MouseEvent) => !event.button && (event.type !== "wheel" || event.ctrlKey || window === top),
    );
    this.svg.call(this.zoom.clickDistance(4)).on("dblclick.zoom", null);
  }

  destroy(): void {
    this.svg.interrupt().on(".zoom", null);
    this.contents.cancel();
    this.keyboard.destroy();
    this.scene.remove();
    this.minimap.destroy();
  }

  draw(items: readonly TreeItem[], mayStraighten: boolean, scale: number): void {
    this.scale = scale;
    const now = performance.now();
    const elapsed = now - this.lastDrawnAt;
    this.lastDrawnAt = now;
    const before = new Map(this.layout.items.map((each) => [keyOf(each), each]));
    this.layout = layOut(items, mayStraighten ? roomFor(this.viewport.width / scale) : Infinity);
    const isJump = items.filter(({ key }) => !before.has(key)).length > MOST_TO_GROW;
    this.duration =
      reducedMotion.matches || before.size === 0 || elapsed < HURRIED_MS || isJump
        ? 0
        : Math.min(MOTION_MS, elapsed * 0.8);
    // A new item starts from where its nearest ancestor was.
    const origin = (each: Placed): Placed => {
      let ancestor = each;
      while (ancestor.parent && !before.has(keyOf(ancestor))) ancestor = ancestor.parent;
      return before.get(keyOf(ancestor)) ?? each;
    };
    this.drawFrames();
    this.drawEdges(origin);
    this.drawItems(origin);
    this.keyboard.describe(this.items.selectChildren<SVGGElement, Placed>());
    this.moveMarker();
    this.minimap.draw(this.layout);
    this.minimap.show(zoomTransform(this.element), this.viewport);
    this.keepHeld(before);
  }

  /** Brings the current node into view, or else the newest, or the root if `orRoot` is set. */
  follow(isAnimated: boolean, orRoot: boolean): void {
    const { items } = this.layout;
    const focus =
      this.current ?? (orRoot ? items.at(0) : items.findLast(({ item }) => item.step !== undefined));
    if (focus) this.moveCamera(this.cameraOn(focus), isAnimated ? this.duration : 0);
  }

  fit(): void {
    if (this.layout.items.length > 0)
      this.moveCamera(cameraOnAll(this.layout, this.viewport), reducedMotion.matches ? 0 : MOTION_MS);
  }

  zoomBy(factor: number): void {
    this.zoom.scaleBy(this.svg, factor);
  }

  light(pointed: Pointed): void {
    this.items
      .selectChildren<SVGGElement, Placed>()
      .attr("data-pointed", ({ item }) => isPointedAt(item, pointed) || null);
  }

  /** Takes in a new size of the element. */
  resize(): void {
    this.viewport = this.measured();
  }

  private cameraOn(focus: Placed): Camera {
    const { scale, viewport } = this;
    const { x, y, k } = cameraOn(focus, this.layout, {
      width: viewport.width / scale,
      height: viewport.height / scale,
    });
    return { x: x * scale, y: y * scale, k: k * scale };
  }

  private measured(): Viewport {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  private moveCamera({ x, y, k }: Camera, duration: number): void {
    if (this.viewport.width === 0) return;
    const transform = zoomIdentity.translate(x, y).scale(k);
    if (duration > 0)
      this.zoom.transform(this.svg.transition().duration(duration).ease(easeCubicOut), transform);
    else this.zoom.transform(this.svg, transform);
  }

  /** What is opened may be replaced, so its place goes to whatever is now at its position under the same parent. */
  private keepHeld(before: Map<string, Placed>): void {
    const { held } = this;
    if (!held) return;
    this.held = null;
    const siblings = (all: Iterable<Placed>) =>
      [...all].filter(({ item }) => item.parent === held.item.parent);
    const heir = siblings(this.layout.items).at(
      siblings(before.values()).findIndex((each) => keyOf(each) === keyOf(held)),
    );
    const { x, y, k } = zoomTransform(this.element);
    if (heir)
      this.moveCamera({ k, x: x + (held.x - heir.x) * k, y: y + (held.y - heir.y) * k }, this.duration);
  }

  private click(each: Placed, target: Element): void {
    if (target.closest(".ask")) this.events.onAsk?.(each.item);
    else this.choose(each, target.matches(":is(.box, .label) .ellipsis") && each.item.node !== undefined);
  }

  private choose(each: Placed, isText: boolean): void {
    const { events } = this;
    if (!isText && !isFolded(each)) return events.onChoose(each.item);
    // The camera keeps the current node in view as it grows.
    if (!isText || !each.item.isCurrent) {
      this.held = each;
      events.onPan();
    }
    events.onOpen(isText ? `text-${keyOf(each)}` : keyOf(each));
  }

  private drawFrames(): void {
    const frames = this.frames
      .selectChildren<SVGGElement, Layout["frames"][number]>()
      .data(this.layout.frames, ({ key }) => key)
      .join((enter) => {
        const group = enter.append("g").attr("transform", ({ left, top }) => `translate(${left},${top})`);
        group
          .append("rect")
          .attr("rx", 10)
          .attr("width", ({ left, right }) => right - left);
        group.append("text").attr("x", 10).attr("y", 13);
        return group;
      });
    frames.select("text").text(({ title }) => title);
    const moving = frames.transition().duration(this.duration).ease(easeCubicOut);
    moving.attr("transform", ({ left, top }) => `translate(${left},${top})`);
    moving
      .select("rect")
      .attr("width", ({ left, right }) => right - left)
      .attr("height", ({ top, bottom }) => bottom - top);
  }

  private animate<Shape extends SVGElement>(
    shapes: Selection<Shape, Placed, SVGGElement, unknown>,
    attribute: string,
    value: (each: Placed) => string,
  ): void {
    // To set an attribute costs a layout, even if its value stays.
    const changing = shapes.interrupt().filter(function (each) {
      return this.getAttribute(attribute) !== value(each) || this.hasAttribute("opacity");
    });
    if (this.duration === 0) return void changing.attr(attribute, value).attr("opacity", null);
    const moving = changing.transition().duration(this.duration).ease(easeCubicOut).attr(attribute, value);
    moving
      .filter("[opacity]")
      .attr("opacity", 1)
      .on("end", function () {
        this.removeAttribute("opacity");
      });
  }

  private drawEdges(origin: (each: Placed) => Placed): void {
    const edges = this.edges
      .selectChildren<SVGPathElement, Placed>()
      // The lit path comes last, to lie on top.
      .data(
        this.layout.items
          .filter(({ parent }) => parent)
          .sort((a, b) => Number(a.item.isOnPath ?? false) - Number(b.item.isOnPath ?? false)),
        keyOf,
      )
      .join((enter) => enter.append("path").attr("d", (each) => budPath(origin(each))))
      .each(setClass);
    this.animate(edges, "d", (each) => pathOf(edgePoints(each)));
  }

  private drawItems(origin: (each: Placed) => Placed): void {
    const { events } = this;
    const position = ({ x, y }: Placed) => `translate(${x},${y})`;
    const groups = this.items
      .selectChildren<SVGGElement, Placed>()
      .data(this.layout.items, keyOf)
      .join((enter) =>
        enter
          .append("g")
          .attr("transform", (each) => position(origin(each)))
          .attr("opacity", 0)
          .on("click", ({ target }: MouseEvent, each) => this.click(each, target as Element))
          .on("pointerenter", (_, { item }) => events.onPoint(item))
          .on("pointerleave", () => events.onPoint(null)),
      )
      .each(setClass);
    this.contents.fill(groups, this.sight());
    this.animate(groups, "transform", position);
  }

  /** Tells whether an item is on screen now, or will be if the camera goes to the current node. */
  private sight(): (each: Placed) => boolean {
    const current = this.layout.items.find(({ item }) => item.isCurrent);
    if (!current) return () => true;
    const cameras = [zoomTransform(this.element), this.cameraOn(current)];
    return (each) => cameras.some((camera) => isLevelWith(each, camera, this.viewport));
  }

  /** On backtracking the marker climbs from node to node up to the choice point. */
  private moveMarker(): void {
    const left =
      this.current && this.layout.items.find((each) => keyOf(each) === keyOf(this.current as Placed));
    const current = (this.current = this.layout.items.find(({ item }) => item.isCurrent));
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
