// Code for a body. It runs on until the first call that it cannot do in passing. What is left by then becomes a
// continuation, whose own code is generated when it is first resumed.

import type { Continuation, Point } from "../machine/continuation.ts";
import type { Goal } from "../machine/goal.ts";
import type { Predicate } from "../program/predicate.ts";
import { BYTES } from "../terms/heap.ts";
import { liveAt, seenUnboundAt, type Flow, type Operation } from "./flow.ts";
import { inliningOf } from "./inlining.ts";
import { Path } from "./path.ts";
import type { Runtime } from "./runtime.ts";
import { Source } from "./source.ts";

/** Both branches of a choice go on with their own copy of what follows it, until a function has this many statements. */
const MAX_STATEMENTS = 250;
const INLINE_VALUES = 4;

export function continuationOf(point: string, values: readonly string[]): string {
  const first = Array.from({ length: INLINE_VALUES }, (_, i) => values[i] ?? "0");
  return `new Continuation(${point}, next, ${first}, ${values.length > INLINE_VALUES ? `arrayOf(${values.slice(INLINE_VALUES)})` : "NONE"})`;
}

export function valueIn(continuation: string, index: number): string {
  return index < INLINE_VALUES
    ? `${continuation}.v${index}`
    : `${continuation}.args[${index - INLINE_VALUES}]`;
}

export class BodyPoint implements Point {
  resume: (continuation: Continuation) => Goal | null;

  constructor(flow: Operation, slots: readonly number[], runtime: Runtime) {
    this.resume = (continuation) => {
      const path = new Path(new Source());
      path.source.add("const next = continuation.next;");
      slots.forEach((slot, i) => path.names.set(slot, path.held(valueIn("continuation", i))));
      new BodyWriter(runtime).write(flow, path);
      this.resume = path.source.finish(["continuation"], runtime.names);
      return this.resume(continuation);
    };
  }
}

export class BodyWriter {
  /** @param loop lets a predicate's last call of itself be a jump */
  constructor(
    private readonly runtime: Runtime,
    private readonly loop?: { readonly predicate: Predicate; jump(args: string[]): string },
  ) {}

  /** An expression for the Goal that goes on with `flow`. */
  private rest(flow: Flow, path: Path): string {
    if (flow === null) return "next";
    const slots = [...liveAt(flow)].filter((slot) => path.names.has(slot)).sort();
    const point = this.runtime.pointFor(flow, slots);
    path.bytes += BYTES.goal + slots.length * BYTES.argument;
    return continuationOf(
      path.source.constant(point),
      slots.map((slot) => path.names.get(slot) as string),
    );
  }

  private pushPending(path: Path): void {
    if (!path.pending) return;
    if (!path.isProtected) path.source.add(path.pending.protect);
    path.source.add(path.pending.push());
    path.pending = null;
  }

  private leave(path: Path, goal: () => string): void {
    this.pushPending(path);
    const expression = goal();
    path.source.add(`${path.counted()} return ${expression};`);
  }

  /** Delayed goals run before anything else does. */
  private checkWoken(flow: Flow, path: Path): void {
    if (!path.mayHaveWoken) return;
    const aside = path.fork();
    path.source.add("if (woken.length > 0) {");
    this.pushPending(aside);
    aside.makeVariables(seenUnboundAt(flow));
    this.leave(aside, () => `R.wake(${this.rest(flow, aside)})`);
    path.source.add("}");
    path.mayHaveWoken = false;
  }

  write(first: Flow, path: Path): void {
    const { source } = path;
    for (let flow = first; ;) {
      this.checkWoken(flow, path);
      if (flow === null) return this.leave(path, () => "next");
      const current = flow;
      switch (current.kind) {
        case "fail":
          return source.add(path.failure());
        case "choice":
          if (source.size > MAX_STATEMENTS) return this.leave(path, () => this.rest(current, path));
          return this.choice(current, path);
        case "count":
          path.inferences++;
          break;
        case "cut":
        case "soft-cut":
          this.cut(current, path);
          break;
        case "goal":
          if (!this.inline(current, path)) return this.call(current, path);
          if (current.isCounted) path.inferences++;
      }
      flow = current.next;
    }
  }

  private cut(cut: Operation & { kind: "cut" | "soft-cut" }, path: Path): void {
    const { source, pending } = path;
    const above = cut.kind === "cut" ? cut.above : 0;
    if (pending?.slot === cut.slot && above === 0) {
      if (path.isProtected) source.add(pending.drop);
      path.pending = null;
      return;
    }
    this.pushPending(path);
    const height = `${path.names.get(cut.slot)} + ${above}`;
    source.add(
      cut.kind === "cut"
        ? `if (E.length > ${height}) C.cutTo(${height});`
        : `C.replaceAlternatives(null, ${height});`,
    );
  }

  private choice(
    { slot, first, second, isSettledByTests }: Operation & { kind: "choice" },
    path: Path,
  ): void {
    const { source } = path;
    this.pushPending(path);
    const [these, those] = [seenUnboundAt(first), seenUnboundAt(second)];
    const isShared = (each: number) => !path.names.has(each) && those.has(each);
    if (!isSettledByTests && [...these].some(isShared)) path.makeVariables(new Set([...these, ...those]));
    path.flush();
    const [label, mark, clock] = [source.label(), source.local(), source.local()];
    const other = path.fork();
    let isLeft = false;
    if (liveAt(first).has(slot)) path.names.set(slot, path.held("(E.length)"));
    path.isProtected = false;
    path.pending = {
      slot,
      protect: `${mark} = TE.length; T.boundary = ${clock} = variableClock();`,
      drop: `R.settle(${mark});`,
      push: () => `C.push(${this.rest(second, other.fork())}, RESUME, ${mark}, ${clock});`,
      leave: () => {
        isLeft = true;
        return `${path.isProtected ? `R.undo(${mark});` : ""} break ${label};`;
      },
    };
    source.add(`${label}: {`);
    this.write(first, path);
    source.add("}");
    if (isLeft) this.write(second, other);
  }

  private inline(goal: Operation & { kind: "goal" }, path: Path): boolean {
    const { site } = goal;
    const inlining = inliningOf(site, this.runtime.world);
    if (!inlining) return false;
    path.culprit = site.functor;
    if (inlining.makesVariables) path.makeVariables(seenUnboundAt(goal));
    const [condition, write] = inlining.prepare(path);
    if (condition) {
      path.source.add(`if (!(${condition})) {`);
      this.call(goal, path.fork());
      path.source.add("}");
    }
    write();
    path.culprit = null;
    return true;
  }

  private call(goal: Operation & { kind: "goal" }, path: Path): void {
    const { site, next } = goal;
    const { source } = path;
    this.pushPending(path);
    path.makeVariables(seenUnboundAt(goal));
    const args = site.args.map((arg) => path.held(path.build(arg)));
    const rest = this.rest(next, path);
    const { loop, runtime } = this;
    const link = source.constant(runtime.linkFor(site));
    if (loop && runtime.world.procedureAt(site) === loop.predicate)
      source.add(`${path.counted()} ${next ? `next = ${rest};` : ""} ${loop.jump(args)}`);
    else source.add(`${path.counted()} return (${link}.code ?? ${link}.find())(${[...args, rest, "null"]});`);
  }
}
