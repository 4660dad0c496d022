/**
 * A set for one walk over a graph, many times faster than `Set`: each member stores its own position.
 * Nothing needs clearing, because a stale position points at some other member.
 * Two sets that are in use at once must not share members.
 */
export class Visited<T extends { mark: number }> {
  private readonly members: T[] = [];

  get size(): number {
    return this.members.length;
  }

  has(item: T): boolean {
    return item.mark < this.members.length && this.members[item.mark] === item;
  }

  /** Returns false if the item was there already. Afterwards `item.mark` is its position. */
  add(item: T): boolean {
    if (this.has(item)) return false;
    item.mark = this.members.length;
    this.members.push(item);
    return true;
  }

  /** Forgets all but the first `size` members. */
  truncate(size: number): void {
    // Many times quicker than setting the length.
    while (this.members.length > size) this.members.pop();
  }

  /** Makes the set usable again after another walk over its members. */
  reclaim(): void {
    this.members.forEach((member, position) => (member.mark = position));
  }
}
