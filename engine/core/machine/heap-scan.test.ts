import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import "../../index.ts";
import { setupFrom } from "../../session/options.ts";
import { Session } from "../../session/session.ts";
import { meter } from "../terms/heap.ts";
import { liveBytes } from "./heap-scan.ts";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function heapBytes() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

// The limit is a third of a 2 GB heap, so an estimate that is out by more than half comes close to a crash.
test.each([
  ["prolog", "p :- p, p."],
  ["prolog", "p :- G = (p ; q, q, q, q, q, q), G."],
  ["prolog", "p :- G = (p *-> q, q ; q), G."],
  ["prolog", "p :- length(L, 50), G = (p ; q(L)), G."],
  ["prolog", "p :- G = (foreach(X, [a,b]) do p, q(X)), G."],
  ["prolog", "p :- phrase(([] ; []), _), p."],
  ["prolog", "p :- repeat, p."],
  ["prolog", "p :- sub_atom(abc, _, _, _, _), p."],
  ["prolog", "p :- length(L, 20), bagof(L, member(_K, [1,2,3,4]), _), p."],
  ["prolog", "p :- freeze(X, true), p, X = 1."],
  ["prolog", "p :- assertz((q :- a ; a ; a ; a ; a ; a)), p."],
  ["prolog", "p :- length(L, 20), b_setval(k, L), p. p."],
  ["prolog", "p :- length(L, 50), assertz(q(L)), assertz(q(L)), retract(q(_)), retractall(q(_)), p."],
  ["prolog", "p :- length(L, 50), assertz(q(L)), assertz(q(L)), q(_), retractall(q(_)), p."],
  ["prolog", "p :- numlist(1, 50, L), asserta((q :- retractall(q), (p ; r(L, _)))), q."],
  ["swi", "p :- between(1, inf, I), atom_concat(global, I, A), nb_setval(A, I), fail."],
  ["swi", "p :- between(1, inf, I), atom_concat(operator, I, A), op(200, xfx, A), fail."],
  ["listlog", "p :- [^_, ^_] = [a, b], p."],
  ["prholog", "r :: (s_X, s_Y) ==> a :- r :: (a, b) ==> a.", "r :: (a, b) ==> i_X"],
  ["prholog", "wrap :: i_X ==> s(i_X).", "nf(wrap) :: z ==> i_X"],
])(
  "the meter and the heap scan see at least half of what %s keeps for %s",
  (dialect, program, query = "p") => {
    const session = new Session(setupFrom({ program, query, dialect }));
    const figures = () => [heapBytes(), liveBytes(session.machine, []), meter.allocated];
    session.advance(10_000);
    const before = figures();
    expect(session.advance(60_000)).toBe("limit");
    const [real, counted, charged] = figures().map((bytes, i) => bytes - before[i]);
    expect(real).toBeGreaterThan(1e6);
    expect(counted / real).toBeGreaterThan(0.5);
    expect(charged / real).toBeGreaterThan(0.5);
  },
);
