// The program without its tables, for What if to set beside it.

import { SyntaxFault } from "../../core/syntax/faults.ts";
import type { Parsed } from "../../core/syntax/parsed.ts";
import { Reader } from "../../core/syntax/reader.ts";
import { edited, type Edit } from "../../core/syntax/source.ts";
import { CONS } from "../../core/terms/symbols.ts";
import type { World } from "../../core/machine/world.ts";
import { code, prose } from "../../session/prose.ts";
import type { Setup } from "../../session/session.ts";
import { functorAt, indicatorAt } from "../diagnosis/source-clause.ts";
import type { Variant } from "./variants.ts";

/** Whether what follows `table` has a head such as `cost(_, min)`. */
function hasModes(declared: Parsed): boolean {
  const [indicator, args] = [indicatorAt(declared), declared.args ?? []];
  if (indicator === ",/2" || functorAt(declared) === CONS) return args.some(hasModes);
  if (indicator === "as/2") return hasModes(args[0]);
  return args.length > 0 && indicator !== "//2" && indicator !== "///2";
}

export function untabled({ program, query }: Setup, { notation }: World): Variant[] {
  const reader = new Reader(program, notation);
  const edits: Edit[] = [];
  let isModed = false;
  for (let sentence = reader.read(); sentence; sentence = reader.read()) {
    if (sentence instanceof SyntaxFault || indicatorAt(sentence.parsed) !== ":-/1") continue;
    const { from, to, parsed } = sentence;
    if (!parsed.args || indicatorAt(parsed.args[0]) !== "table/1") continue;
    edits.push({ from, to, insert: "" });
    isModed ||= parsed.args[0].args?.some(hasModes) === true;
  }
  if (edits.length === 0) return [];
  const words = prose`Without ${code(":- table")}, each call searches the clauses afresh${isModed ? ", and no mode picks among its answers" : ""}.`;
  return [{ title: "Without tables", words, program: edited(program, edits), query }];
}
