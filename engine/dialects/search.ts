// The backtracking search inside one unification. It keeps its bindings to itself, so it can be left and resumed.

import { memoryError } from "../core/terms/errors.ts";

const MAX_BINDINGS = 4_000_000;
const TASKS_TO_A_REPORT = 64;
const TASKS_TO_A_STEP = 4;
/** From this many bindings on, work counts for more steps, so that an endless search meets the step limit before it fills memory. */
const HEAVY = 50_000;

export class SideBindings<Key, Value> extends Map<Key, Value> {
  private readonly log: Key[] = [];

  bind(key: Key, value: Value): void {
    if (this.log.push(key) > MAX_BINDINGS)
      throw memoryError("One unification has used up the memory. It may have no end.");
    this.set(key, value);
  }

  undoTo(size: number): void {
    while (this.log.length > size) this.delete(this.log.pop() as Key);
  }
}

/** Each case makes its own bindings as it is asked for. */
export class Cases<Task> {
  constructor(readonly each: Iterator<Task | "failed">) {}
}

export type Progress<Task> = Task | Cases<Task> | "failed" | "solved";

/** Yields the work done, in steps, now and then, and what `result` makes of the bindings at each solution. */
export function* solutions<Task, Result>(
  first: Task,
  advance: (task: Task) => Progress<Task>,
  bindings: Pick<SideBindings<unknown, unknown>, "size" | "undoTo">,
  result: () => Result | null,
): Generator<Result | number> {
  const choices: { readonly each: Iterator<Task | "failed">; readonly size: number }[] = [];
  let progress: Progress<Task> = first;
  for (let tasks = 1; ; tasks++) {
    if (tasks % TASKS_TO_A_REPORT === 0)
      yield (TASKS_TO_A_REPORT / TASKS_TO_A_STEP) * Math.ceil((bindings.size + 1) / HEAVY);
    if (progress instanceof Cases) {
      choices.push({ each: progress.each, size: bindings.size });
    } else if (progress === "solved") {
      const found = result();
      if (found !== null) yield found;
    } else if (progress !== "failed") {
      progress = advance(progress);
      continue;
    }
    const choice = choices.at(-1);
    if (!choice) return;
    bindings.undoTo(choice.size);
    const next = choice.each.next();
    if (next.done) choices.pop();
    progress = next.done ? "failed" : next.value;
  }
}
