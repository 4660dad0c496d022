// Draws one tree for any step and room, and keeps the sheets that it has laid out.

import type { Code } from "../../session/prose.ts";
import { contains, type Entry, type Tone, type TreeSource } from "../views/tree/source.ts";
import type { Room } from "./attempts.ts";
import { aroundSeeds, fit, USUAL } from "./fit.ts";
import { sceneAt, type Mark, type Scene, type Time } from "./scene.ts";
import { sheetOf, type Sheet } from "./sheet.ts";
import { styled, subjectOf, type Subject, type Wishes } from "./subject.ts";
import type { Span } from "./tally.ts";

export interface TreeRequest extends Time, Wishes {
  readonly room: Room;
  /** When to show the current node's neighbours in place of the whole: if that is only a `shape`, or only if it is a `summary`. */
  readonly follows?: "shape" | "summary";
  /** The part that has been zoomed in on, and how many times. */
  readonly zoom?: Span & { readonly level: number };
}

export interface TreeView extends Scene {
  /** It changes when the marks move. */
  readonly layout: string;
  readonly cursor: number;
  /** The whole tree has nodes with no words. */
  readonly isLarge: boolean;
  readonly isFollowing: boolean;
  /** The current node lies outside the part that has been zoomed in on. */
  readonly isAstray: boolean;
}

/** A mark in full. */
export interface Description {
  readonly edge: string;
  readonly bindings: readonly Code[];
  readonly goal: readonly Code[];
  readonly more: number;
  readonly note: { readonly tone: Tone; readonly text: Code } | null;
}

/** A close-up is laid out for this many steps at a time, or fewer if they do not fit. */
const PAGE = 32;
const SHEETS_KEPT = 12;
/** How many times the least font a small tree is set in, and how much each zoom adds to that. */
const GROWTH = { usual: 14 / 11, zoomed: 0.2 };

export class Drawer {
  private readonly whole: Subject;
  private readonly sheets = new Map<string, Sheet | null>();

  /** @param horizon the last step that the source knows of */
  constructor(
    source: TreeSource,
    readonly horizon: number,
  ) {
    this.whole = subjectOf(source);
  }

  draw(request: TreeRequest): TreeView {
    const { room, isFirstOnly, remarks, follows, zoom } = request;
    const cursor = Math.min(request.cursor, this.horizon);
    const base = JSON.stringify([this.horizon, room, isFirstOnly, remarks]);
    const { length } = this.whole.tally.entries;
    const sheetFor = (window: Span, level: number) => {
      const key = `${base} ${window.id}-${window.end} ${level}`;
      const make = () => {
        const subject = styled(this.whole, request);
        return sheetOf(subject, fit(subject, room, window, GROWTH.usual + level * GROWTH.zoomed), room);
      };
      return { key, sheet: this.kept(key, make) as Sheet };
    };
    const whole = sheetFor({ id: 0, end: length }, 0);
    const { extent } = whole.sheet.fit;
    const wantsCloseUp = !zoom && (extent === follows || (follows && extent === "summary"));
    const closeUp = wantsCloseUp ? this.closeUp(request, cursor, base) : null;
    const { key, sheet } =
      closeUp ??
      (zoom && zoom.id < length
        ? sheetFor({ id: zoom.id, end: Math.min(zoom.end, length) }, zoom.level)
        : whole);
    const current = this.whole.source.currentAt(cursor);
    const isStill = zoom !== undefined && current !== null && !contains(zoom, current);
    const scene = sceneAt(sheet, {
      isStill,
      hidesChoices: request.hidesChoices,
      cursor,
      revealed: Math.min(Math.max(cursor, request.revealed), this.horizon),
    });
    return {
      ...scene,
      cursor,
      layout: key,
      isLarge: extent !== "words",
      isFollowing: closeUp !== null,
      isAstray: isStill,
    };
  }

  /** The edge of a chain is told of by its first link. */
  describe(mark: Pick<Mark, "id" | "entry">, revealed: number): Description | null {
    const { words, entries } = this.whole.source;
    const entry = entries.at(mark.entry);
    if (!entry || entry.step > revealed) return null;
    const { name, bindings } = words.edge(entries[mark.id], 120);
    const { pieces, more } = words.content(entry, 12, 240);
    const { outcome } = entry;
    const note =
      outcome && outcome.step <= revealed ? { tone: outcome.tone, text: words.note(entry).long } : null;
    return { edge: name, bindings, goal: pieces, more, note };
  }

  /** The nodes that are current in a page of steps, with their neighbours. Null once the search is over. */
  private closeUp(request: TreeRequest, cursor: number, base: string): { key: string; sheet: Sheet } | null {
    const room = { ...request.room, font: request.room.font * USUAL };
    if (!this.whole.source.currentAt(cursor)) return null;
    for (let page = PAGE; page >= 1; page /= 2) {
      const first = cursor - (cursor % page);
      const key = `${base} from ${first} for ${page}`;
      const sheet = this.kept(key, () => {
        const last = Math.min(first + page - 1, this.horizon);
        // What is folded must not count the nodes and answers that are yet to come.
        const subject = { ...styled(this.whole, request), tally: this.whole.tally.until(last) };
        const currents = Array.from({ length: last - first + 1 }, (_, i) =>
          subject.source.currentAt(first + i),
        );
        const seeds = [...new Set(currents)].filter((entry): entry is Entry => entry !== null);
        const layout = aroundSeeds(subject, room, seeds, true);
        return layout && sheetOf(subject, { ...layout, extent: "summary" }, room);
      });
      if (sheet) return { key, sheet };
    }
    return null;
  }

  private kept(key: string, make: () => Sheet | null): Sheet | null {
    const { sheets } = this;
    const sheet = sheets.has(key) ? (sheets.get(key) ?? null) : make();
    sheets.delete(key);
    sheets.set(key, sheet);
    if (sheets.size > SHEETS_KEPT) sheets.delete(sheets.keys().next().value as string);
    return sheet;
  }
}
