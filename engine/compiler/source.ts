// The text of one generated function. Nothing of the program goes into it: each constant is passed in, under a made-up name.

export class FunctionSource {
  private readonly lines: string[] = [];
  private readonly constants = new Map<unknown, string>();
  private locals = 0;
  private labels = 0;

  /** Of what has been written, in statements. */
  get size(): number {
    return this.lines.length;
  }

  add(...lines: string[]): void {
    this.lines.push(...lines);
  }

  /** A place for a statement that can be written only when what follows it is known. */
  reserve(): (line: string) => void {
    const place = this.lines.push("") - 1;
    return (line) => (this.lines[place] = line);
  }

  constant(value: unknown): string {
    if (typeof value === "number") return `(${value})`;
    if (!this.constants.has(value)) this.constants.set(value, `k${this.constants.size}`);
    return this.constants.get(value) as string;
  }

  local(): string {
    return `t${this.locals++}`;
  }

  label(): string {
    return `b${this.labels++}`;
  }

  /** `shared` has the names that the code uses besides its constants. */
  finish<Made>(parameters: readonly string[], shared: Record<string, unknown>): Made {
    const names = [...Object.keys(shared), ...this.constants.values()];
    const locals = Array.from({ length: this.locals }, (_, i) => `t${i}`);
    // V8 treats the constants as such only if no other function has the same text, hence the number.
    // Parameters and `var` take no code to set up or to check, as `const` and `let` do.
    const text = `"use strict"; /* ${made++} */
return (function (${parameters}) {\n${locals.length > 0 ? `var ${locals};` : ""}\n${this.lines.join("\n")}\n});`;
    return new Function(...names, text)(...Object.values(shared), ...this.constants.keys()) as Made;
  }
}

let made = 0;
let isAllowed: boolean | undefined;

/** A content security policy, or a flag of Node's, may forbid it. */
export function canGenerateCode(): boolean {
  try {
    return (isAllowed ??= new Function("return true")() as boolean);
  } catch {
    return (isAllowed = false);
  }
}
