import { select, type Selection } from "d3-selection";
import type { Placed } from "../../../engine/pure.ts";
import { drawItem } from "./shapes.ts";

/** Longer than the motion of a step, which the rest must not hold up. */
const REST_AFTER_MS = 350;
const AT_A_TIME = 3;

/** Fills the items' groups. Laying out text is most of the cost of a step, so what is out of sight waits for a quiet moment. */
export class Contents {
  /** What each element was last drawn from, so that most need no redrawing. */
  private readonly drawn = new WeakMap<Element, string>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly canAsk: boolean) {}

  fill(
    groups: Selection<SVGGElement, Placed, SVGGElement, unknown>,
    isInSight: (each: Placed) => boolean,
  ): void {
    const waiting: (() => void)[] = [];
    groups.each((each, i, elements) => {
      const { kind, lines, edge, note, reason, choicePoint } = each.item;
      const content = JSON.stringify([kind, lines, edge, note, reason, choicePoint]);
      if (this.drawn.get(elements[i]) === content) return;
      const draw = () => {
        drawItem(select(elements[i]), each, this.canAsk);
        this.drawn.set(elements[i], content);
      };
      if (isInSight(each)) draw();
      else waiting.push(draw);
    });
    this.cancel();
    this.drawLater(waiting, REST_AFTER_MS);
  }

  cancel(): void {
    clearTimeout(this.timer);
  }

  private drawLater(waiting: (() => void)[], delay: number): void {
    if (waiting.length === 0) return;
    this.timer = setTimeout(() => {
      for (const draw of waiting.splice(-AT_A_TIME)) draw();
      this.drawLater(waiting, 16);
    }, delay);
  }
}
