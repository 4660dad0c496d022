// The trees of one record, as the page asks for them.

import { countWhile } from "../../core/terms/search.ts";
import type { Viewer } from "../views/snapshot.ts";
import type { proofSource } from "../views/tree/proof-source.ts";
import { searchSource } from "../views/tree/search-source.ts";
import { Drawer } from "./drawer.ts";

/** As many as Run finds, so that stepping and Run give the same picture. */
const ANSWERS_AHEAD = 10;

export class Trees {
  private searchDrawer: Drawer | null = null;
  private proofDrawer: { answer: number; drawer: Drawer | null } | null = null;

  constructor(private readonly viewer: Viewer) {}

  /** The search as far as the record goes, but not many answers beyond those that have been `revealed`. */
  search(revealed: number): Drawer {
    const { answerSteps, length } = this.viewer.record;
    const batches = Math.floor(countWhile(answerSteps, (step) => step < revealed) / ANSWERS_AHEAD) + 1;
    const horizon =
      answerSteps.length > batches * ANSWERS_AHEAD ? answerSteps[batches * ANSWERS_AHEAD - 1] : length;
    if (this.searchDrawer?.horizon !== horizon)
      this.searchDrawer = new Drawer(searchSource(this.viewer.printer, horizon), horizon);
    return this.searchDrawer;
  }

  /** Null if the record does not reach that answer, which is counted from 1. The page fetches `sourceOf` only for this. */
  proof(answer: number, sourceOf: typeof proofSource): Drawer | null {
    if (this.proofDrawer?.answer !== answer || !this.proofDrawer.drawer) {
      const source = sourceOf(answer, this.viewer.calls, this.viewer.printer);
      this.proofDrawer = { answer, drawer: source && new Drawer(source, Infinity) };
    }
    return this.proofDrawer.drawer;
  }
}
