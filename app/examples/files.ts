import { newWorkspace, type Workspace } from "../workspace/workspace.ts";
import type { Example } from "./catalogue.ts";
import { queriesIn } from "./queries.ts";

export async function fetchExample({ name, dialect, settings }: Example): Promise<Workspace> {
  const response = await fetch(`examples/${name}.pl`);
  if (!response.ok) throw new Error(response.statusText);
  const program = await response.text();
  return newWorkspace({ program, query: queriesIn(program).at(0) ?? "", dialect, settings });
}

/** The comment that an example opens with. */
export function summaryOf(program: string): string {
  return program
    .slice(0, program.indexOf("\n\n"))
    .replace(/^(%|--) ?/gm, "")
    .replaceAll("\n", " ");
}
