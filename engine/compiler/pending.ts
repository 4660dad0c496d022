// A choice whose entry has not been pushed, in the hope that a test fails or a cut comes first. A variable that is bound
// meanwhile, and that the trail has no use for, is noted in a local of the generated function.

import { BYTES } from "../core/terms/heap.ts";
import type { FunctionSource } from "./source.ts";

export interface Alternative {
  /** Holds if there is one. Missing if there always is. */
  readonly exists?: string;
  /** Holds if it is sure to fail, right after the inference for its head. */
  readonly isKnownToFail?: string;
  /** Where it goes on, as `suspended` writes that. */
  suspension(): string;
}

export class PendingChoice {
  /** Whether the code can get to the alternative without backtracking. */
  isLeft = false;
  private readonly untrailed: string[] = [];
  private hasWidened = false;
  private readonly label: string;
  private readonly mark: string;
  private readonly clock: string;
  private readonly boundary: string;
  private readonly begin: (line: string) => void;

  /** Opens the block of the first branch. */
  constructor(
    private readonly source: FunctionSource,
    /** Of the cut that drops it. */
    readonly slot: number,
    private readonly alternative: Alternative,
  ) {
    [this.mark, this.clock, this.boundary] = [source.local(), source.local(), source.local()];
    this.label = source.label();
    this.begin = source.reserve();
    source.add(`${this.label}: {`);
  }

  /** Closes that block. What comes next is the alternative, with all bindings undone. */
  close(checksBindings: boolean): void {
    const { source, untrailed, mark, clock, boundary } = this;
    const notes = untrailed.map((local) => `${local} = null;`).join(" ");
    this.begin(
      `${mark} = TE.length; ${clock} = variableClock(); ${this.hasWidened ? `${boundary} = T.boundary;` : ""} ${notes}`,
    );
    source.add("}");
    if (!this.isLeft || (untrailed.length === 0 && !this.hasWidened)) return;
    source.add(
      ...untrailed.map((local) => `if (${local} !== null) ${local}.value = null;`),
      `if (TE.length > ${mark}) T.undoTo(${mark});`,
    );
    if (checksBindings) source.add("if (woken.length > 0) woken.length = 0;");
  }

  note(variable: string): string {
    const local = this.source.local();
    this.untrailed.push(local);
    return `${local} = ${variable};`;
  }

  /** For an expression that binds out of line: the trail keeps for it what it would with the entry pushed. */
  widened(expression: string): string {
    const { exists = "true" } = this.alternative;
    const result = this.source.local();
    this.hasWidened = true;
    return `(${exists} && (T.boundary = ${this.clock}), ${result} = ${expression}, T.boundary = ${this.boundary}, ${result})`;
  }

  leave(): string {
    this.isLeft = true;
    return `break ${this.label};`;
  }

  drop(): string {
    return this.hasWidened ? `if (TE.length > ${this.mark}) R.settle(${this.mark});` : "";
  }

  push(): string {
    const { mark, clock, alternative } = this;
    const { exists = "true", isKnownToFail } = alternative;
    const trailing = this.untrailed.map((local) => `if (${local} !== null) TE.push(${local});`);
    return `${isKnownToFail ? `if (${isKnownToFail}) R.pushKnownToFail(next); else` : ""} if (${exists}) { ${trailing.join(" ")}
E.push(new Retry(${mark}, T.boundary = ${clock}, ${alternative.suspension()})); S.bytes += ${BYTES.choicePoint}; }`;
  }
}
