import type { Workspace } from "../../state/workspace/workspace.ts";

type Run = Pick<Workspace, "program" | "query" | "dialect">;

const linesOf = (program: string) =>
  new Set(
    program
      .split("\n")
      .map((line) => line.replace(/%.*|\s/g, ""))
      .filter((line) => line !== ""),
  );

/** Whether one run is a variation on the other: it asks the same, or its program has mostly the same lines. */
export function areRelated(before: Run, after: Run): boolean {
  const [was, is] = [linesOf(before.program), linesOf(after.program)];
  const shared = [...was].filter((line) => is.has(line)).length;
  const isSameQuery = before.query.trim() === after.query.trim();
  return (
    before.dialect === after.dialect &&
    (isSameQuery || (shared > 0 && 2 * shared >= Math.min(was.size, is.size)))
  );
}
