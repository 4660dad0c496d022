import type { Term } from "../terms/term.ts";
import type { Trail } from "../terms/trail.ts";
import { unify } from "../terms/unify.ts";
import type { ChoicePoints } from "./choice-points.ts";
import { CurrentStep } from "./current-step.ts";
import { Deepening } from "./deepening.ts";
import { wakeGoals } from "./attributes.ts";
import type { Goal } from "./goal.ts";
import { MemoryMonitor } from "./memory.ts";
import { RunControl } from "./run-control.ts";
import { SearchState } from "./search-state.ts";
import type { World } from "./world.ts";

export const SEARCHES = ["depth-first", "iterative-deepening"] as const;
export type Search = (typeof SEARCHES)[number];

/** The goal reduction model at work on one query. Anyone may read its three parts, but only their methods change them. */
export class Machine {
  readonly state: Readonly<SearchState>;
  readonly step: Readonly<CurrentStep>;
  readonly control: Readonly<RunControl> = new RunControl(this);
  /** Those of the state, which most built-ins need. */
  readonly trail: Trail;
  readonly choicePoints: ChoicePoints;
  /** Null when the search is depth-first. */
  readonly deepening: Deepening | null;
  readonly memory: MemoryMonitor;

  constructor(
    readonly world: World,
    query: Goal,
    search: Search = "depth-first",
  ) {
    this.state = new SearchState(query);
    this.step = new CurrentStep(query);
    this.trail = this.state.trail;
    this.choicePoints = this.state.choicePoints;
    this.deepening = search === "iterative-deepening" && Deepening.suits(query) ? new Deepening(this) : null;
    this.memory = new MemoryMonitor(this);
    this.trail.occursCheck = world.flags.occursCheck;
  }

  get goal(): Goal {
    return this.state.goal;
  }

  /** Passes the silent marks at the front of Goal. */
  firstSubgoal(): Goal {
    for (let { site } = this.goal; site.kind === "scope-end" && site.isSilent; { site } = this.goal) {
      site.apply(this);
      this.state.moveTo(this.goal.next as Goal);
    }
    return this.goal;
  }

  /** Makes what the step has built the Goal, behind any delayed goals that it has woken. False if a constraint fails. */
  proceed(): boolean {
    const isAnyDue = this.trail.woken.length > 0 || this.choicePoints.dueCleanups.length > 0;
    const woken = isAnyDue ? wakeGoals(this) : 0;
    if (woken === null) return false;
    this.step.noteWoken(woken);
    this.deepening?.noteProgress();
    this.state.moveTo(this.step.rest);
    return true;
  }

  unify(a: Term, b: Term): boolean {
    return unify(a, b, this.trail);
  }

  unifyAll(these: readonly Term[], those: readonly Term[]): boolean {
    for (let i = 0; i < these.length; i++) if (!unify(these[i], those[i], this.trail)) return false;
    return true;
  }

  canUnify(a: Term, b: Term): boolean {
    return this.trail.tentatively(() => this.unify(a, b));
  }
}
