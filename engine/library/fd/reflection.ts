// Asking about domains, and SICStus's FD sets.

import { listOf } from "../../core/terms/list.ts";
import { isInteger, Var, type Term } from "../../core/terms/term.ts";
import { variablesOf } from "../../core/terms/walk.ts";
import type { World } from "../../core/machine/world.ts";
import { aList, anInteger, anyTerm, needRoom } from "../checks.ts";
import { builtin, type Check } from "../declare.ts";
import { Domain } from "./domain.ts";
import { aDomain, aSet, termOfBound, termOfDomain, termOfSet } from "./domain-terms.ts";
import { constraintsOn } from "./residue.ts";
import type { Variable } from "./store.ts";

const constrainedIn = (term: Term) =>
  term instanceof Var ? (term.attributes?.constrained as Variable | null | undefined) : null;

function itsDomain(term: Term): Domain {
  if (term instanceof Var) return constrainedIn(term)?.domain ?? Domain.ALL;
  return Domain.range(anInteger(term), term as number);
}

function giving<Value>(
  usage: string,
  help: string,
  check: Check<Value>,
  result: (value: Value, world: World) => Term,
) {
  return builtin(usage, help, [check, anyTerm], (machine, value, wanted) =>
    machine.unify(wanted, result(value, machine.world)),
  );
}

const [lowest, highest, size] = (["min", "max", "size"] as const).map(
  (key) => (domain: Domain) => termOfBound(domain[key]),
);
const asRange = (domain: Domain, { flags }: World) => termOfDomain(domain, flags);

function asList(domain: Domain): Term {
  needRoom(Number(domain.size) * 64, "The list");
  return listOf([...domain.values()]);
}

function combining(name: string, help: string, combine: (a: Domain, b: Domain) => Domain) {
  return builtin(`fdset_${name}(+A, +B, ?Set)`, help, [aSet, aSet, anyTerm], (machine, a, b, set) =>
    machine.unify(set, termOfSet(combine(a, b))),
  );
}

export const reflection = [
  builtin("fd_var(?X)", "X is a variable with a domain.", [anyTerm], (_, term) =>
    Boolean(constrainedIn(term)),
  ),
  giving("fd_dom(?X, ?Domain)", "Domain has the values that X may still take.", itsDomain, asRange),
  giving("fd_inf(?X, ?Low)", "Low is the least of them, or inf.", itsDomain, lowest),
  giving("fd_sup(?X, ?High)", "High is the greatest of them, or sup.", itsDomain, highest),
  giving("fd_min(?X, ?Low)", "SICStus's name for fd_inf/2.", itsDomain, lowest),
  giving("fd_max(?X, ?High)", "SICStus's name for fd_sup/2.", itsDomain, highest),
  giving("fd_size(?X, ?Size)", "Size is how many they are, or sup.", itsDomain, size),
  giving("fd_degree(?X, ?N)", "N constraints still wait on X.", anyTerm, (term) => {
    const variable = isInteger(term) ? null : constrainedIn(term);
    return variable ? constraintsOn(variable).length : 0;
  }),
  giving(
    "fd_neighbors(?X, ?Others)",
    "Others share a constraint with X that still waits.",
    anyTerm,
    (term) => {
      const variable = constrainedIn(term);
      return listOf(variablesOf(variable ? constraintsOn(variable) : []).filter((other) => other !== term));
    },
  ),
  giving("fd_set(?X, ?Set)", "Set is the domain of X as an FD set.", itsDomain, termOfSet),
  giving("range_to_fdset(+Domain, ?Set)", "Set has the values of Domain.", aDomain, termOfSet),
  giving("fdset_to_range(+Set, ?Domain)", "Domain has the values of Set.", aSet, asRange),
  giving("list_to_fdset(+List, ?Set)", "Set has the integers of List.", aList, (items) =>
    termOfSet(Domain.of(items.map(anInteger))),
  ),
  giving("fdset_to_list(+Set, ?List)", "List has the values of Set, ascending.", aSet, asList),
  giving("fdset_min(+Set, ?Low)", "Low is its least value.", aSet, lowest),
  giving("fdset_max(+Set, ?High)", "High is its greatest value.", aSet, highest),
  giving("fdset_size(+Set, ?Size)", "Size is how many values it has.", aSet, size),
  giving("fdset_complement(+Set, ?Others)", "Others has all other integers.", aSet, (set) =>
    termOfSet(set.complement()),
  ),
  combining("union", "Set has the values of both.", (a, b) => Domain.union([a, b])),
  combining("intersection", "Set has the values that are in both.", (a, b) => a.intersect(b)),
  combining("subtract", "Set has the values of A that are not in B.", (a, b) => a.minus(b)),
];
