// The tree for keys and screen readers. The focus stays on the whole tree, and one item in it is active.

import type { Selection } from "d3-selection";
import type { Prose, TreeItem } from "../../../engine/protocol.ts";
import type { Placed } from "../../../engine/pure.ts";

interface KeyboardEvents {
  readonly onMove: (each: Placed) => void;
  readonly onChoose: (each: Placed, isText: boolean) => void;
}

const KIND_WORDS: Partial<Record<TreeItem["kind"], string>> = {
  waiting: "waiting",
  next: "up next",
  cut: "cut away",
  summary: "folded",
  gap: "folded",
};

const spoken = (words: Prose) =>
  words.map((part) => (typeof part === "string" ? part : part.map(({ text }) => text).join(""))).join(" ");

function labelOf({ kind, edge, lines, note, reason, choicePoint }: TreeItem): string {
  return [
    spoken(edge),
    spoken(lines),
    KIND_WORDS[kind],
    spoken(note?.text ?? []),
    reason,
    choicePoint && `choice point ${choicePoint}`,
  ]
    .filter(Boolean)
    .join("; ");
}

let treesMade = 0;

export class TreeKeyboard {
  private readonly prefix = `tree-${treesMade++}`;
  private readonly listening = new AbortController();
  private elements = new Map<Placed, SVGGElement>();
  /** Null unless the focus came by key. After a click, the arrows go on stepping. */
  private active: Placed | null = null;

  constructor(
    private readonly svg: SVGSVGElement,
    private readonly events: KeyboardEvents,
  ) {
    const options = { signal: this.listening.signal };
    svg.addEventListener("keyup", ({ key }) => key === "Tab" && this.activate(this.startingPoint()), options);
    svg.addEventListener("blur", () => this.activate(null), options);
    svg.addEventListener("pointerdown", () => this.activate(null), options);
    svg.addEventListener("keydown", (event) => this.handle(event), options);
  }

  destroy(): void {
    this.listening.abort();
  }

  describe(groups: Selection<SVGGElement, Placed, SVGGElement, unknown>): void {
    const levels = new Map<Placed | null, number>();
    this.elements = new Map();
    groups.each((each, i, elements) => {
      levels.set(each, (levels.get(each.parent) ?? 0) + 1);
      this.elements.set(each, elements[i]);
      const attributes = {
        id: `${this.prefix}-${i}`,
        role: "treeitem",
        "aria-label": labelOf(each.item),
        "aria-level": `${levels.get(each)}`,
        "aria-current": `${each.item.isCurrent === true}`,
      };
      for (const [name, value] of Object.entries(attributes))
        if (elements[i].getAttribute(name) !== value) elements[i].setAttribute(name, value);
    });
    const { active } = this;
    if (active)
      this.activate(
        [...this.elements.keys()].find(({ item }) => item.key === active.item.key) ?? this.startingPoint(),
      );
  }

  private startingPoint(): Placed | null {
    const all = [...this.elements.keys()];
    return all.find(({ item }) => item.isCurrent) ?? all.at(0) ?? null;
  }

  private activate(each: Placed | null): void {
    this.svg.querySelector("[data-active]")?.removeAttribute("data-active");
    this.active = each;
    const element = each && this.elements.get(each);
    element?.setAttribute("data-active", "");
    if (element) this.svg.setAttribute("aria-activedescendant", element.id);
    else this.svg.removeAttribute("aria-activedescendant");
  }

  private handle(event: KeyboardEvent): void {
    const { active } = this;
    if (!active || event.ctrlKey || event.metaKey || event.altKey) return;
    const all = [...this.elements.keys()];
    const siblings = all.filter(({ parent }) => parent === active.parent);
    const moves: Record<string, Placed | null | undefined> = {
      ArrowUp: active.parent,
      ArrowDown: all.find(({ parent }) => parent === active),
      ArrowLeft: siblings[siblings.indexOf(active) - 1],
      ArrowRight: siblings[siblings.indexOf(active) + 1],
    };
    if (!(event.key in moves) && event.key !== "Enter" && event.key !== "e") return;
    event.preventDefault();
    if (!(event.key in moves)) return this.events.onChoose(active, event.key === "e");
    const next = moves[event.key] ?? active;
    this.activate(next);
    this.events.onMove(next);
  }
}
