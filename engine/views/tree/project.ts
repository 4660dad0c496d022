// The search tree as it is at one step. However large the tree, the number of items is bounded: along the way to the
// newest node long chains are elided, and finished branches fold, the oldest first.

import { skipSilent } from "../../machine/goal.ts";
import { Collector } from "../../machine/collecting.ts";
import type { Node, RunRecord, StackEntry, Step } from "../../record/record.ts";

import { countWhile } from "../../terms/search.ts";
import { describeAlternative, isCountable, waitingBehind, type AlternativeView } from "../alternatives.ts";
import { formalOf } from "../errors.ts";
import { deadEndNote } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { code, counted, prose } from "../text.ts";
import type { Opened, TreeItem } from "./items.ts";
import type { Labels } from "./labels.ts";

/** Nodes of finished branches that are drawn without being asked for: in all, and in one branch. */
const FINISHED_NODES = 70;
const BRANCH_NODES = 30;
/** Nodes of the spine that are drawn at its top, and above the current and the newest node. */
const TOP_NODES = 4;
const NEAR_NODES = 22;
const SIBLINGS = 8;
const STUBS = 4;
/** What one click on a folded item adds. */
const OPENING = 12;

export function nodeKey(node: Node): string {
  return `node-${node.id}`;
}

export function projectTree(printer: Printer, labels: Labels, step: Step, opened: Opened): TreeItem[] {
  return new Projection(printer, labels, step, opened).items();
}

/** A node to draw. `levels` of it are drawn whatever their size; Infinity draws its whole subtree. */
interface Visit {
  readonly node: Node;
  readonly parent: string | null;
  readonly levels: number;
}

class Projection {
  private readonly record: RunRecord;
  private readonly current: Node;
  /** From the root to the newest node. */
  private readonly spine: Node[];
  private readonly choicePoints = new Map<Node, StackEntry>();
  private budget = FINISHED_NODES;

  constructor(
    private readonly printer: Printer,
    private readonly labels: Labels,
    private readonly step: Step,
    private readonly opened: Opened,
  ) {
    this.record = printer.record;
    this.current = step.reached ?? step.node;
    const { nodes } = this.record;
    const newest = nodes[countWhile(nodes, (node) => node.step <= step.number) - 1];
    this.spine = new Array<Node>(newest.depth + 1);
    for (let node: Node | null = newest; node; node = node.parent) this.spine[node.depth] = node;
  }

  items(): TreeItem[] {
    const drawn = this.drawnSpine();
    const isDrawn = new Set(drawn);
    for (let entry = this.step.stack; entry; entry = entry.below)
      if (isDrawn.has(entry.node)) this.choicePoints.set(entry.node, entry);
    // From the bottom up, so that the budget goes to the branches nearest to the action.
    const children = new Map(drawn.toReversed().map((node) => [node, this.children(node, 0)]));

    const items: TreeItem[] = [];
    const pending: (TreeItem | Visit)[] = [{ node: this.spine[0], parent: null, levels: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if ("key" in next) {
        items.push(next);
      } else if (this.isOnSpine(next.node) && !isDrawn.has(next.node)) {
        const resumed = drawn.find(({ depth }) => depth > next.node.depth) as Node;
        items.push(this.gap(next, resumed));
        pending.push({ node: resumed, parent: gapKey(next.node), levels: 0 });
      } else {
        items.push(this.nodeItem(next));
        pending.push(...(children.get(next.node) ?? this.children(next.node, next.levels - 1)).toReversed());
      }
    }
    return items;
  }

  private isOnSpine(node: Node): boolean {
    return this.spine[node.depth] === node;
  }

  private drawnSpine(): Node[] {
    const { spine, current } = this;
    const stretches = [
      [0, TOP_NODES],
      [current.depth - NEAR_NODES, current.depth + TOP_NODES],
      [spine.length - NEAR_NODES, spine.length],
    ];
    const drawn: Node[] = [];
    let depth = 0;
    for (const [start, end] of stretches) {
      // A gap opens from its lower end. One that would hide only a few nodes is not worth having.
      const from = start - (depth < spine.length ? OPENING * (this.opened[gapKey(spine[depth])] ?? 0) : 0);
      for (depth = from - depth > TOP_NODES ? from : depth; depth < Math.min(end, spine.length); depth++)
        drawn.push(spine[depth]);
    }
    return drawn;
  }

  private outcomeCount(node: Node): number {
    return countWhile(node.outcomes, ({ number }) => number <= this.step.number);
  }

  /** The outcome that is told in a note on the node itself, because no clause or branch stands for it. */
  private ownOutcome(node: Node): Step | null {
    const last = node.outcomes[this.outcomeCount(node) - 1] as Step | undefined;
    if (!last || last.reached?.parent === node) return null;
    const isTry = last.name === "S3" && (isCountable(last.alternative) || node.outcomes[0] !== last);
    return !isTry && (node.outcomes[0] === last || last.raised) ? last : null;
  }

  private nodeItem({ node, parent }: Visit): TreeItem {
    const made = this.record.steps[node.step];
    const outcome = this.ownOutcome(node);
    return {
      key: nodeKey(node),
      parent,
      kind: skipSilent(node.goal).site.kind === "answer" ? "answer" : "goal",
      lines: this.labels.goal(node),
      edge: node.parent ? this.labels.edge(made) : [],
      note: outcome ? this.note(outcome) : undefined,
      isOnPath: this.step.reached !== null && this.isOnSpine(node) && node.depth <= this.current.depth,
      isCurrent: node === this.step.reached,
      choicePoint: this.choicePoints.get(node)?.number,
      step: node.step,
      range: describeAlternative(made.alternative, made.node).range,
    };
  }

  private note(outcome: Step): TreeItem["note"] {
    const { printer } = this;
    if (outcome.raised) {
      const formal = formalOf(outcome.raised.ball, printer.resolver(outcome.node));
      return { tone: "error", text: prose`${printer.term(formal, outcome.node, 40)}` };
    }
    if (outcome.name === "S6")
      return { tone: "success", text: [`answer ${this.answersBefore(outcome.number) + 1}`] };
    return {
      tone: outcome.alternative instanceof Collector ? "success" : "failure",
      text: deadEndNote(outcome, printer),
    };
  }

  private children(node: Node, levels: number): (TreeItem | Visit)[] {
    const parent = nodeKey(node);
    const count = this.outcomeCount(node) - (this.ownOutcome(node) ? 1 : 0);
    const groupKey = `tries-${node.id}`;
    const folded = count - SIBLINGS - OPENING * (this.opened[groupKey] ?? 0);
    const first = folded > 1 ? folded : 0;
    const tries = node.outcomes
      .slice(first, count)
      .toReversed()
      .map((outcome) => this.outcomeItem(outcome, node, levels))
      .reverse();
    const answers = this.answersBefore(node.outcomes[first]?.number ?? 0) - this.answersBefore(node.step);
    const group: TreeItem[] =
      first > 0
        ? [
            {
              key: groupKey,
              parent,
              kind: "summary",
              edge: [],
              lines: [code(`${counted(first, "earlier try", "earlier tries")}${answersText(answers)}`)],
            },
          ]
        : [];
    return [...group, ...tries, ...this.stubs(node)];
  }

  private outcomeItem(outcome: Step, node: Node, levels: number): TreeItem | Visit {
    const parent = nodeKey(node);
    const child = outcome.reached?.parent === node ? outcome.reached : null;
    const { range } = describeAlternative(outcome.alternative, node);
    if (!child) {
      return {
        key: `try-${outcome.number}`,
        parent,
        kind: "dead-end",
        lines: [],
        edge: this.labels.edge(outcome),
        note: this.note(outcome),
        step: outcome.number,
        range,
      };
    }
    if (this.isOnSpine(child) || levels > 0) return { node: child, parent, levels };
    const size = child.end - child.id;
    const key = `branch-${child.id}`;
    if (this.opened[key])
      return {
        node: child,
        parent,
        levels: size <= BRANCH_NODES ? Infinity : 1 + (child.outcomes.length === 1 ? 2 : 0),
      };
    if (size <= Math.max(1, Math.min(this.budget, BRANCH_NODES))) {
      this.budget -= size;
      return { node: child, parent, levels: Infinity };
    }
    const answers = this.answersBefore(this.record.nodes[child.end].step) - this.answersBefore(child.step);
    return {
      key,
      parent,
      kind: "summary",
      lines: [code(counted(size, "node") + answersText(answers))],
      edge: this.labels.edge(outcome),
      range,
    };
  }

  private stubs(node: Node): TreeItem[] {
    const { step } = this;
    const stub = (kind: TreeItem["kind"], { name, label, range }: AlternativeView): TreeItem => ({
      key: `stub-${node.id}-${name}`,
      parent: nodeKey(node),
      kind,
      lines: [code(label)],
      edge: [],
      range,
    });
    const isUpNext = node === step.reached && step.next === "S3" && isCountable(step.alternative);
    const upNext = isUpNext ? [stub("next", describeAlternative(step.alternative, node))] : [];
    const pruned = node.pruned && node.pruned.step <= step.number ? node.pruned.entry : null;
    const entry = pruned ?? this.choicePoints.get(node);
    if (!entry) return upNext;
    const { shown, hasMore } = waitingBehind(entry.alternatives, node, STUBS);
    return [
      ...upNext,
      ...[...shown, ...(hasMore ? [{ name: "…", label: "…" }] : [])].map((view) =>
        stub(pruned ? "cut" : "waiting", view),
      ),
    ];
  }

  private gap({ node, parent }: Visit, resumed: Node): TreeItem {
    const isOnPath = this.step.reached !== null && node.depth <= this.current.depth;
    return {
      key: gapKey(node),
      parent,
      kind: "gap",
      lines: [code(`⋮ ${counted(resumed.depth - node.depth, "more level")}`)],
      edge: [],
      isOnPath,
    };
  }

  private answersBefore(stepNumber: number): number {
    return countWhile(this.record.answerSteps, (number) => number < stepNumber);
  }
}

function gapKey(firstHidden: Node): string {
  return `gap-${firstHidden.id}`;
}

function answersText(count: number): string {
  return count > 0 ? `, ${counted(count, "answer")}` : "";
}
