// How a call finds the code of its procedure.

import { Builtin } from "../core/machine/builtin.ts";
import { Goal } from "../core/machine/goal.ts";
import type { TableEnd } from "../core/machine/tabling.ts";
import { Candidates } from "../core/program/chain.ts";
import type { CallSite } from "../core/program/body.ts";
import { Predicate } from "../core/program/predicate.ts";
import { argumentsFor, takesContext } from "../core/program/qualifiers.ts";
import type { Functor } from "../core/terms/term.ts";
import { gathering, spreading, type Call, type Code, type Link } from "./adapters.ts";
import { callingClosure } from "./closures.ts";
import { CompiledPredicate } from "./compiled-predicate.ts";
import { ruleOf } from "./rule.ts";
import type { Runtime } from "./runtime.ts";
import { fitsOneFunction } from "./sizes.ts";
import { standardName } from "./standard.ts";
import { ClauseDispatcher } from "./clause-dispatcher.ts";

interface Entry {
  readonly dispatcher?: ClauseDispatcher;
  /** Missing where the clauses are run from their chains. */
  readonly compiled?: CompiledPredicate;
  readonly call: Call;
  /** The same for generated code. */
  code?: Code;
}

export class Links {
  private readonly entries = new WeakMap<Predicate, Entry>();
  /** Those that have found their code. */
  private readonly linked = new Map<Functor, Link[]>();
  private readonly direct = new WeakMap<CallSite, Link>();

  constructor(private readonly runtime: Runtime) {
    const { database, system } = runtime.world;
    database.onRedefine = (functor) => {
      const own = Array.from(database.modules.values(), ({ predicates }) => predicates.get(functor));
      for (const procedure of [...own, system.procedures.get(functor)])
        if (procedure instanceof Predicate) this.entries.delete(procedure);
      this.unlink(functor);
    };
  }

  private unlink(functor: Functor): void {
    for (const link of this.linked.get(functor)?.splice(0) ?? []) link.code = null;
  }

  unlinkAll(): void {
    for (const functor of this.linked.keys()) this.unlink(functor);
  }

  private link(functor: Functor, codeNow: () => Code, target?: () => Functor | undefined): Link {
    const link: Link = {
      code: null,
      find: () => {
        // An import can give a predicate another name.
        for (const name of new Set([functor, target?.() ?? functor]))
          if (!this.linked.get(name)?.push(link)) this.linked.set(name, [link]);
        return (link.code = codeNow());
      },
    };
    return link;
  }

  at(site: CallSite): Link {
    const target = () =>
      (site.origin.module ?? this.runtime.world.database.main).visible(site.functor)?.functor;
    return this.direct.get(site) ?? this.link(site.functor, () => this.codeAt(site), target);
  }

  /** Makes the site a call of the predicate, whatever its functor. */
  to(site: CallSite, compiled: CompiledPredicate): Link {
    const link = this.link(site.functor, () => compiled.code);
    this.direct.set(site, link);
    return link;
  }

  private codeAt(site: CallSite): Code {
    const { runtime } = this;
    const { arity } = site.functor;
    const procedure = runtime.world.procedureAt(site);
    if (procedure instanceof Predicate && !runtime.leavesCalls && !procedure.isUnusual) {
      const { database } = runtime.world;
      const entry = this.entryFor(procedure);
      if (takesContext(procedure, site.origin, database))
        return gathering(arity, (args, next) =>
          entry.call(argumentsFor(procedure, site.origin, args, database), next),
        );
      return entry.compiled?.code ?? (entry.code ??= gathering(arity, entry.call));
    }
    const asGoal: Call = (args, next) => new Goal(site, args, 0, next);
    if (!(procedure instanceof Builtin) || site.loop) return gathering(arity, asGoal);
    const asBuiltin: Call = (args, next) => runtime.runBuiltin(procedure, new Goal(site, args, 0, next));
    if (standardName(procedure) === "between/3")
      return gathering(arity, (args, next) => {
        const goal = runtime.between.run(args, next);
        return goal === undefined ? asBuiltin(args, next) : goal;
      });
    const code = gathering(arity, asBuiltin);
    return standardName(procedure).startsWith("call/") ? callingClosure(site, code, runtime) : code;
  }

  /** A predicate starts with a dispatcher, and gets a function of its own once it has proved to be in use. */
  entryFor(predicate: Predicate): Entry {
    let entry = this.entries.get(predicate);
    if (entry) return entry;
    const dispatcher = new ClauseDispatcher(predicate, this.runtime);
    let uses = 0;
    const call: Call = (args, next) =>
      uses <= this.runtime.usesToCompile &&
      uses++ === this.runtime.usesToCompile &&
      fitsOneFunction(predicate)
        ? this.compile(predicate).call(args, next)
        : dispatcher.call(args, next);
    this.entries.set(predicate, (entry = { call, dispatcher }));
    return entry;
  }

  /** A table's search has to know which clause it is in, so a tabled predicate never gets one function. */
  searchFor(predicate: Predicate, { clauses }: TableEnd, { args, next }: Goal): Goal | null {
    const dispatcher = this.entryFor(predicate).dispatcher as ClauseDispatcher;
    return clauses
      ? dispatcher.attempt(Candidates.of(clauses), args, next as Goal)
      : dispatcher.call(args, next as Goal);
  }

  private compile(predicate: Predicate): Entry {
    const { runtime } = this;
    const { functor } = predicate;
    const rules = predicate.clauses().map((clause) => ruleOf(clause, runtime.world));
    const compiled = new CompiledPredicate(
      rules,
      functor.arity,
      (site) =>
        runtime.world.procedureAt(site) === predicate &&
        !takesContext(predicate, site.origin, runtime.world.database),
      runtime,
    );
    const entry = {
      compiled,
      call: spreading(
        functor.arity,
        this.link(functor, () => compiled.code),
      ),
    };
    predicate.isWatched = true;
    this.entries.set(predicate, entry);
    this.unlink(functor);
    return entry;
  }
}
