// Why a value has gone: the constraint, and what it knew of its other variables at the time.

import type { Bound, Constraint, Values } from "../../../core/machine/events.ts";
import { functorOf, type Callable, type Struct, type Var } from "../../../core/terms/term.ts";
import { code, prose, type Prose } from "../../../session/prose.ts";
import { itemsAt } from "./lists.ts";
import { changesIn, decisionText, effectPhrase, series, soFixed, statement } from "./phrases.ts";
import { emptiedIn, type Propagation, type Removal, type Stage } from "./propagation.ts";
import { boundText, domainText, valuesText } from "./values.ts";

const MOST_GIVEN = 3;

/** The domains of the constraint's variables just before a removal, those that have changed last coming first. */
function knownBefore(removal: Removal, { step, cause }: Stage, propagation: Propagation): Map<Var, Values> {
  const wanted = new Set(cause ? propagation.variablesIn(cause, step) : []);
  const known = new Map<Var, Values>();
  let isEarlier = false;
  for (const [each] of propagation.removalsAfter(step)) {
    if (wanted.size === 0) break;
    if (isEarlier && wanted.delete(propagation.rootOf(each.variable, step.node)))
      known.set(each.variable, each.after);
    isEarlier ||= each === removal;
  }
  return known;
}

const isAllDifferent = ({ goal }: Constraint) =>
  /^all_di(fferent|stinct)$/.test(functorOf(goal as Callable).name);

/** Another has the value, or some others have only as many values between them as they are. */
function takenBy(value: Bound, others: [Var, Values][], stage: Stage, propagation: Propagation): Prose {
  const { step, cause } = stage;
  const name = (variable: Var) => propagation.name(variable, step.node);
  const holder = others.find(([, domain]) => domain.size === 1 && domain.has(value));
  if (holder) return prose`, because ${statement(name(holder[0]), holder[1])}`;
  const resolve = propagation.printer.resolver(propagation.nodeOf(cause as Constraint, step));
  if (itemsAt((cause?.goal as Struct).first, resolve, 1000).some((item) => resolve(item) === value))
    return [`, because the list has a ${boundText(value)} already`];
  for (const [, domain] of others.toSorted(([, a], [, b]) => Number(a.size) - Number(b.size))) {
    const within = others.filter(([, each]) => each.minus(domain).size === 0);
    if (domain.has(value) && within.length >= domain.size && within.length <= MOST_GIVEN + 1)
      return prose`, because ${series(within.map(([each]) => [name(each)]).reverse())} need ${code(valuesText(domain))} between them`;
  }
  return [", because the others could not then all differ"];
}

/** ", given Y in 1..5" */
export function grounds(
  removal: Removal,
  value: Bound | null,
  stage: Stage,
  propagation: Propagation,
): Prose {
  const { cause, step } = stage;
  if (!cause) return [];
  if (!propagation.postingOf(cause) && /^#[<>]$/.test(functorOf(cause.goal as Callable).name))
    return [", because only a better solution is wanted now"];
  const others = [...knownBefore(removal, stage, propagation)].filter(([each]) => each !== removal.variable);
  if (isAllDifferent(cause)) {
    const removed = removal.before.minus(removal.after);
    const only = value ?? (removed.size === 1 ? removed.min : null);
    if (only !== null) return takenBy(only, others, stage, propagation);
  }
  if (others.length === 0 || /^(ins|domain)$/.test(functorOf(cause.goal as Callable).name)) return [];
  const shown = others
    .slice(0, MOST_GIVEN)
    .sort(([a], [b]) => a.id - b.id)
    .map(([variable, domain]): Prose => [statement(propagation.name(variable, step.node), domain)]);
  const more = others.length - shown.length;
  return prose`, given ${series(more > 0 ? [...shown, [`${more} more`]] : shown)}`;
}

export function actorOf({ cause, decision, step }: Stage, propagation: Propagation): Prose {
  if (cause) return [propagation.text(cause, step)];
  return decision ? prose`Labeling with ${decisionText(decision, step.node, propagation)}` : ["Unification"];
}

/** "empties the domain of X", for a stage that fails. */
export function failurePhrase(stage: Stage, propagation: Propagation, isBrief = false): Prose {
  const emptied = emptiedIn(stage);
  if (!emptied) return ["cannot hold"];
  const name = propagation.name(emptied.variable, stage.step.node);
  const { before } = emptied;
  if (!stage.cause && !stage.decision)
    return prose`would take ${name} out of its domain, ${code(domainText(before))}`;
  if (isBrief) return prose`empties the domain of ${name}`;
  const last = before.size === 1 ? "value" : "values";
  return prose`empties the domain of ${name}: it rules out the last ${last}, ${code(domainText(before))}${grounds(emptied, null, stage, propagation)}`;
}

export function stageSentence(stage: Stage, propagation: Propagation): Prose {
  const actor = actorOf(stage, propagation);
  if (stage.fails) return prose`${actor} ${failurePhrase(stage, propagation)}. So the step fails.`;
  const changes = changesIn(stage.removals, stage.step.node, propagation);
  if (changes.length === 0) return prose`${actor} removes no value.`;
  const first = stage.removals.find(({ before, after }) => before !== after) as Removal;
  const why = changes.length === 1 ? grounds(first, null, stage, propagation) : [];
  return prose`${actor} ${effectPhrase(changes)}${why}${stage.decision ? [] : soFixed(changes)}.`;
}
