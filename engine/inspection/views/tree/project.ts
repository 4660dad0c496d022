// The search tree as it is at one step. However large the tree, the number of items is bounded: along the way to the
// newest node long chains are elided, and finished branches fold, the oldest first.

import { skipSilent } from "../../../core/machine/goal.ts";
import { Collector } from "../../../core/machine/collecting.ts";
import {
  nodeKey,
  pathTo,
  type Node,
  type RunRecord,
  type Scope,
  type StackEntry,
  type Step,
} from "../../record/record.ts";
import { isWithin } from "../../record/scopes.ts";
import { countWhile } from "../../../core/terms/search.ts";
import { describeAlternative, isCountable, waitingBehind, type AlternativeView } from "../alternatives.ts";
import { formalOf } from "../../../session/error-messages.ts";
import { deadEndNote } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { code, counted, prose } from "../../../session/prose.ts";
import type { Opened, TreeItem, TreeRequest } from "./items.ts";
import { frameTitle, type Labels } from "./labels.ts";

const FOLDED = {
  /** Nodes of finished branches that are drawn without being asked for: in all, and in one branch. */
  finished: 70,
  branch: 30,
  /** Nodes of the spine that are drawn above the current and the newest node. */
  near: 22,
  siblings: 8,
  stubs: 4,
  expansion: 0,
};
const UNFOLDED = { finished: 1e6, branch: 1e6, near: 1e6, siblings: 1e6, stubs: 20, expansion: 2 };
const TOP_NODES = 4;
/** What one click on a folded item adds. */
const OPENING = 12;

export function projectTree(
  printer: Printer,
  labels: Labels,
  step: Step,
  { opened, isFirstOnly, isUnfolded }: TreeRequest,
): TreeItem[] {
  return new Projection(printer, labels, step, opened, isFirstOnly, isUnfolded ? UNFOLDED : FOLDED).items();
}

/** A node to draw. Of the nodes below it, those with an id less than `until` are drawn whatever their size. */
interface Visit {
  readonly node: Node;
  readonly parent: string | null;
  readonly until: number;
}

class Projection {
  private readonly record: RunRecord;
  private readonly current: Node;
  /** From the root to the newest node. */
  private readonly spine: Node[];
  private readonly choicePoints = new Map<Node, StackEntry[]>();
  /** The first node of each summary. */
  private readonly foldedAt = new Map<string, Node>();
  private budget: number;

  constructor(
    private readonly printer: Printer,
    private readonly labels: Labels,
    private readonly step: Step,
    private readonly opened: Opened,
    private readonly isFirstOnly: boolean,
    private readonly room: typeof FOLDED,
  ) {
    this.budget = room.finished;
    this.record = printer.record;
    this.current = step.reached ?? step.node;
    const { nodes } = this.record;
    const newest = nodes[countWhile(nodes, (node) => node.step <= step.number) - 1];
    this.spine = pathTo(newest);
  }

  items(): TreeItem[] {
    const drawn = this.drawnSpine();
    const isDrawn = new Set(drawn);
    for (let entry = this.step.stack; entry; entry = entry.below)
      if (isDrawn.has(entry.node))
        this.choicePoints.set(entry.node, [...(this.choicePoints.get(entry.node) ?? []), entry]);
    // From the bottom up, so that the budget goes to the branches nearest to the action.
    const children = new Map(drawn.toReversed().map((node) => [node, this.children(node, 0)]));

    const items: TreeItem[] = [];
    const scopes = new Map<string | null, Scope[]>([[null, []]]);
    const add = (item: TreeItem, node?: Node) => {
      const outer = scopes.get(item.parent) as Scope[];
      const own = node ? scopesOf(node, outer) : outer;
      scopes.set(item.key, own);
      const frames = own.map((scope) => ({
        key: `frame-${scope.opener.id}`,
        title: frameTitle(scope, this.printer),
      }));
      items.push({ ...item, frames });
    };
    const pending: (TreeItem | Visit)[] = [{ node: this.spine[0], parent: null, until: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if ("key" in next) {
        add(next, this.foldedAt.get(next.key));
        continue;
      }
      const { node, until } = next;
      if (this.isOnSpine(node) && !isDrawn.has(node)) {
        const resumed = drawn.find(({ depth }) => depth > node.depth) as Node;
        add(this.gap(next, resumed), node);
        pending.push({ node: resumed, parent: gapKey(node), until: 0 });
      } else {
        add(this.nodeItem(next), node);
        pending.push(...(children.get(node) ?? this.children(node, until)).toReversed());
      }
    }
    return items;
  }

  private isOnSpine(node: Node): boolean {
    return this.spine[node.depth] === node;
  }

  private drawnSpine(): Node[] {
    const { spine, current } = this;
    const segments = [
      [0, TOP_NODES],
      [current.depth - this.room.near, current.depth + TOP_NODES],
      [spine.length - this.room.near, spine.length],
    ];
    const drawn: Node[] = [];
    let depth = 0;
    for (const [start, end] of segments) {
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
    const expansion = this.opened[`text-${nodeKey(node)}`] ?? this.room.expansion;
    return {
      key: nodeKey(node),
      node: nodeKey(node),
      parent,
      kind: skipSilent(node.goal).site.kind === "answer" ? "answer" : "goal",
      lines: this.labels.goal(node, expansion, this.isFirstOnly),
      edge: node.parent ? this.labels.edge(made, expansion) : [],
      note: outcome ? this.note(outcome) : undefined,
      isOnPath: this.step.reached !== null && this.isOnSpine(node) && node.depth <= this.current.depth,
      isCurrent: node === this.step.reached,
      choicePoint: this.choicePoints.get(node)?.[0].number,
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

  private children(node: Node, until: number): (TreeItem | Visit)[] {
    const parent = nodeKey(node);
    const count = this.outcomeCount(node) - (this.ownOutcome(node) ? 1 : 0);
    const groupKey = `tries-${node.id}`;
    const folded = count - this.room.siblings - OPENING * (this.opened[groupKey] ?? 0);
    const first = folded > 1 ? folded : 0;
    const tries = node.outcomes
      .slice(first, count)
      .toReversed()
      .map((outcome) => this.outcomeItem(outcome, node, until))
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

  private outcomeItem(outcome: Step, node: Node, until: number): TreeItem | Visit {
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
    if (this.isOnSpine(child) || child.id < until) return { node: child, parent, until };
    const size = child.end - child.id;
    const key = `branch-${child.id}`;
    if (this.opened[key]) return { node: child, parent, until: Math.min(child.end, child.id + OPENING * 2) };
    if (size <= Math.max(1, Math.min(this.budget, this.room.branch))) {
      this.budget -= size;
      return { node: child, parent, until: child.end };
    }
    this.foldedAt.set(key, child);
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
    const stubsOf = (kind: TreeItem["kind"], entry: StackEntry) => {
      const { shown, hasMore } = waitingBehind(entry.alternatives, node, this.room.stubs);
      return [...shown, ...(hasMore ? [{ name: "…", label: "…" }] : [])].map((view) => stub(kind, view));
    };
    return [
      ...upNext,
      ...(node.pruned ?? []).flatMap(({ entry, step: at }) =>
        at <= step.number ? stubsOf("cut", entry).map((item) => ({ ...item, cutAt: at })) : [],
      ),
      ...(this.choicePoints.get(node) ?? []).flatMap((entry) => stubsOf("waiting", entry)),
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

/** Of the scopes that are drawn around its parent, those that hold `node`, and then its own. */
function scopesOf(node: Node, outer: Scope[]): Scope[] {
  const kept = outer.filter((scope) => isWithin(node, scope));
  return node.scope && node.scope !== kept.at(-1) ? [...kept, node.scope] : kept;
}

function gapKey(firstHidden: Node): string {
  return `gap-${firstHidden.id}`;
}

function answersText(count: number): string {
  return count > 0 ? `, ${counted(count, "answer")}` : "";
}
