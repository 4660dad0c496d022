import type { Range } from "../../syntax/source.ts";
import type { Code, Prose } from "../text.ts";

/** One thing to draw in the search tree. */
export interface TreeItem {
  /** The same for the same thing at every step. */
  readonly key: string;
  readonly parent: string | null;
  /**
   * A node is a `goal`, or an `answer` once only that is left. A `dead-end` is a try that made no node.
   * An alternative is `waiting` on ChPSt, up `next`, or `cut`. A `summary` stands for folded branches, a `gap` for a chain.
   */
  readonly kind: "goal" | "answer" | "dead-end" | "waiting" | "next" | "cut" | "summary" | "gap";
  readonly lines: readonly Code[];
  /** The label of the edge from the parent. */
  readonly edge: readonly Code[];
  readonly note?: { readonly text: Prose; readonly tone: "failure" | "error" | "success" };
  /** Between the root and the current node. */
  readonly isOnPath?: boolean;
  readonly isCurrent?: boolean;
  /** The number of its entry on ChPSt. */
  readonly choicePoint?: number;
  /** The step that a click goes to. Without one, a click opens the item, if it is folded. */
  readonly step?: number;
  /** The clause or the branch in the program. */
  readonly range?: Range;
}

/** How often the user has opened each folded item, by key. */
export type Opened = Readonly<Record<string, number>>;
