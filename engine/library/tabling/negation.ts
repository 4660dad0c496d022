import { Continuation } from "../../core/machine/continuation.ts";
import { Commit } from "../../core/machine/control.ts";
import type { Goal } from "../../core/machine/goal.ts";
import { TableEnd } from "../../core/machine/tabling.ts";
import { isCutFail, type Site } from "../../core/program/body.ts";

function hasCutFail(construct: Site): boolean {
  const sites = [construct];
  for (const site of sites) {
    const bodies =
      site.kind === "or" ? site.branches : site.kind === "if" ? [site.then, site.otherwise ?? []] : [];
    if (bodies.some((body) => body.some((each, i) => isCutFail(each, body[i + 1])))) return true;
    for (const inner of bodies.flat()) sites.push(inner);
  }
  return false;
}

function negates(cell: Goal): boolean {
  if (cell instanceof Continuation) return cell.point.isUnderNegation?.() ?? false;
  const { site, next } = cell;
  if (site.kind === "scope-end")
    return site instanceof Commit ? site.site.otherwise !== null : !site.isSilent;
  return site.kind === "call" ? isCutFail(site, next?.site) : site.kind !== "answer" && hasCutFail(site);
}

/** Whether something on the way to the end of the table's search would draw a conclusion from a lack of solutions. */
export function isUnderNegation(rest: Goal): boolean {
  for (let cell = rest; !(cell.site instanceof TableEnd); cell = cell.next as Goal)
    if (negates(cell)) return true;
  return false;
}
