// The program without its tables, for What if to set beside it.

import { SyntaxFault } from "../../core/syntax/faults.ts";
import { Reader } from "../../core/syntax/reader.ts";
import { edited, type Edit } from "../../core/syntax/source.ts";
import type { World } from "../../core/machine/world.ts";
import { code, prose } from "../../session/prose.ts";
import type { Setup } from "../../session/session.ts";
import { indicatorAt } from "../diagnosis/source-clause.ts";
import type { Variant } from "./variants.ts";

export function untabled({ program, query }: Setup, { notation }: World): Variant[] {
  const reader = new Reader(program, notation);
  const edits: Edit[] = [];
  for (let sentence = reader.read(); sentence; sentence = reader.read()) {
    if (sentence instanceof SyntaxFault || indicatorAt(sentence.parsed) !== ":-/1") continue;
    const { from, to, parsed } = sentence;
    if (parsed.args && indicatorAt(parsed.args[0]) === "table/1") edits.push({ from, to, insert: "" });
  }
  if (edits.length === 0) return [];
  const words = prose`Without ${code(":- table")}, each call searches the clauses afresh.`;
  return [{ title: "Without tables", words, program: edited(program, edits), query }];
}
