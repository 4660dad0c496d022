// Code for a body. It runs on until the first call that it cannot do in passing. What is left by then becomes a
// continuation, whose own code is generated when it is first resumed.

import type { Point, Suspended } from "../core/machine/continuation.ts";
import type { Goal } from "../core/machine/goal.ts";
import type { CallSite } from "../core/program/body.ts";
import { BYTES } from "../core/terms/heap.ts";
import { liveAt, seenUnboundAt, type Flow, type Operation } from "./flow.ts";
import { inliningOf } from "./inlining.ts";
import { Path } from "./path.ts";
import { PendingChoice } from "./pending.ts";
import type { Runtime } from "./runtime.ts";
import { Source } from "./source.ts";
import { suspended, valueIn } from "./suspension.ts";

/** Both branches of a choice go on with their own copy of what follows it, until a function has this many statements. */
const MAX_STATEMENTS = 250;

export class BodyPoint implements Point {
  resume: (state: Suspended) => Goal | null;

  constructor(flow: Flow, slots: readonly number[], runtime: Runtime) {
    const generate = (state: Suspended) => {
      const path = new Path(new Source(), runtime.state.isWary);
      const { source } = path;
      if (!path.isWary) source.add(`if (S.isWary) return ${source.constant(generate)}(state);`);
      source.add("const next = state.next;");
      slots.forEach((slot, i) => path.names.set(slot, path.held(valueIn("state", i))));
      new BodyWriter(runtime).write(flow, path);
      this.resume = source.finish(["state"], runtime.names);
      return this.resume(state);
    };
    this.resume = generate;
  }
}

export class BodyWriter {
  /** @param loop lets a routine's call of itself be a jump */
  constructor(
    private readonly runtime: Runtime,
    private readonly loop?: { isAt(site: CallSite): boolean; jump(args: string[]): string },
  ) {}

  private suspension(flow: Flow, path: Path): string {
    const slots = [...liveAt(flow)].filter((slot) => path.names.has(slot)).sort();
    const point = this.runtime.pointFor(flow, slots);
    path.bytes += BYTES.goal + slots.length * BYTES.argument;
    return suspended(
      path.source.constant(point),
      slots.map((slot) => path.names.get(slot) as string),
    );
  }

  /** An expression for the Goal that goes on with `flow`. */
  private rest(flow: Flow, path: Path): string {
    return flow === null ? "next" : `new Continuation(${this.suspension(flow, path)})`;
  }

  private pushPending(path: Path): void {
    if (path.pending) path.source.add(path.pending.push());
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
        case "look-up":
          flow = this.lookUp(current, path);
          continue;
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

  /** Returns the way that holds now. The other gets its code only if it is ever taken. */
  private lookUp({ functors, builtIn, replaced }: Operation & { kind: "look-up" }, path: Path): Flow {
    const { source } = path;
    const { predicates } = this.runtime.world.database;
    const isReplaced = functors.some((functor) => predicates.has(functor));
    const test = functors.map((functor) => `${source.constant(predicates)}.has(${source.constant(functor)})`);
    const aside = path.fork();
    source.add(`if ((${test.join(" || ")}) !== ${isReplaced}) {`);
    this.leave(aside, () => this.rest(isReplaced ? builtIn : replaced, aside));
    source.add("}");
    return isReplaced ? replaced : builtIn;
  }

  private cut(cut: Operation & { kind: "cut" | "soft-cut" }, path: Path): void {
    const { source, pending } = path;
    const above = cut.kind === "cut" ? cut.above : 0;
    if (pending?.slot === cut.slot && above === 0) {
      source.add(pending.drop());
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
    const other = path.fork();
    if (liveAt(first).has(slot)) path.names.set(slot, path.held("(E.length)"));
    const pending = new PendingChoice(source, slot, {
      suspension: () => this.suspension(second, other.fork()),
    });
    path.pending = pending;
    this.write(first, path);
    pending.close(path.isWary);
    if (pending.isLeft) this.write(second, other);
  }

  private inline(goal: Operation & { kind: "goal" }, path: Path): boolean {
    const { site, builtin } = goal;
    const inlining = builtin && inliningOf(site, builtin, path, this.runtime.world);
    if (!inlining) return false;
    path.culprit = site.functor;
    if (inlining.makesVariables) path.makeVariables(seenUnboundAt(goal));
    const [condition, write] = inlining.prepare();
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
    if (loop?.isAt(site)) {
      const jump = `${path.counted()} ${next ? `next = ${rest};` : ""} ${loop.jump(args)}`;
      if (!path.isWary) return source.add(jump);
      source.add(`if (T.occursCheck !== "error") { ${jump} }`);
    }
    const link = source.constant(runtime.links.at(site));
    source.add(`${path.counted()} return (${link}.code ?? ${link}.find())(${[...args, rest, "null"]});`);
  }
}
