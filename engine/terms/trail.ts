import { Var, type Term } from "./term.ts";

/** Variables are bound in place. The trail lists those that backtracking has to unbind. */
export class Trail {
  /** A function takes back some other change. */
  readonly entries: (Var | (() => void))[] = [];
  /** Only variables with a smaller id are trailed: a younger one is out of reach after backtracking. */
  boundary = 0;
  /** Set while a run is recorded, because the record learns of bindings from the trail. */
  keepsAll = false;
  /** The least length that the trail has had since an observer last set this. */
  lowWater = 0;

  bind(variable: Var, value: Term): void {
    variable.value = value;
    if (variable.id < this.boundary || this.keepsAll) this.entries.push(variable);
  }

  undoTo(mark: number): void {
    const { entries } = this;
    while (entries.length > mark) {
      const entry = entries.pop();
      if (entry instanceof Var) entry.value = null;
      else entry?.();
    }
    if (mark < this.lowWater) this.lowWater = mark;
  }

  /** Runs `action` and then takes back every binding that it made. */
  tentatively<T>(action: () => T): T {
    const { keepsAll } = this;
    const mark = this.entries.length;
    this.keepsAll = true;
    try {
      return action();
    } finally {
      this.undoTo(mark);
      this.keepsAll = keepsAll;
    }
  }
}
