import type { ChoicePoint, ChoicePoints } from "../../core/machine/choice-points.ts";
import type { Node, StackEntry } from "./record.ts";

interface Owner {
  readonly choicePoint: ChoicePoint;
  readonly node: Node;
  readonly isLibrary: boolean;
}

/** All that a library predicate pushes at one node is one entry. */
const identityOf = ({ choicePoint, node, isLibrary }: Owner) => (isLibrary ? node : choicePoint);

/** Follows the machine's ChPSt with an immutable one, without guards and with the library's entries merged. */
export class StackMirror {
  top: StackEntry | null = null;
  /** By height on the machine's stack. */
  private readonly owners: Owner[] = [];

  constructor(private readonly choicePoints: ChoicePoints) {}

  /** Entries that are new since the last call belong to `node`. Returns those that are gone. */
  update(node: Node, isLibrary: boolean): StackEntry[] {
    const { choicePoints, owners } = this;
    const dropped = new Map<Node | ChoicePoint, StackEntry>();
    for (; this.top && this.top.height >= choicePoints.lowWater; this.top = this.top.below)
      dropped.set(identityOf(owners[this.top.height]), this.top);
    for (let height = choicePoints.lowWater; height < choicePoints.height; height++) {
      const choicePoint = choicePoints.at(height);
      if (owners[height]?.choicePoint !== choicePoint) owners[height] = { choicePoint, node, isLibrary };
      const owner = owners[height];
      if (choicePoint.alternatives === null || (owner.isLibrary && this.top?.node === owner.node)) continue;
      const alternatives = owner.isLibrary ? null : choicePoint.alternatives;
      this.top = {
        below: this.top,
        number: (this.top?.number ?? 0) + 1,
        node: owner.node,
        alternatives,
        height,
      };
      dropped.delete(identityOf(owner));
    }
    choicePoints.lowWater = owners.length = choicePoints.height;
    return [...dropped.values()];
  }

  /** Whether backtracking now would return to a choice that was made since the last update, or at `node`. */
  wouldReturnTo(node: Node): boolean {
    const entries = this.choicePoints.entries as ChoicePoint[];
    const newest = entries.findLast(({ alternatives }) => alternatives !== null);
    const owner = newest && this.owners[newest.height];
    return newest !== undefined && (owner?.choicePoint !== newest || owner.node === node);
  }
}
