// The engine against swipl-wasm, on programs that each define top/0.

import SWIPL from "swipl-wasm";
import { run } from "../index.ts";

const ROUNDS = 3;
/** Each program is repeated for about as long as this takes swipl-wasm. */
const ROUND_MS = 2000;

export function timed(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

const repeated = (times: number) => `\\+ (between(1, ${times}, _), \\+ top)`;

/** The best time of each, in milliseconds. They take turns, so that a busy machine slows both. */
export async function race(program: string): Promise<{ ours: number; theirs: number }> {
  const { FS, prolog } = await SWIPL({ arguments: ["-q"] });
  const askSwi = (query: string) => {
    if (!(prolog.query(query).once() as { success?: boolean }).success)
      throw new Error(`${query} does not succeed in swipl-wasm.`);
  };
  // The dialects prune and optimise differently, and both sides are to make the same search.
  const dialect = program.includes("library(clpfd)") ? "swi" : "prolog";
  const askOurs = (query: string) => {
    const { answers, message } = run({ program, query, dialect, maxSteps: Infinity });
    if (answers.length !== 1) throw new Error(`${query} does not succeed in Choicepoint. ${message ?? ""}`);
  };
  FS.writeFile("/program.pl", program);
  askSwi("set_prolog_flag(double_quotes, codes), consult('/program.pl')");

  let times = 1;
  while (timed(() => askSwi(repeated(times))) < ROUND_MS / 8) times *= 2;
  const query = repeated(Math.ceil((times * ROUND_MS) / timed(() => askSwi(repeated(times)))));
  const best = { ours: Infinity, theirs: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    best.theirs = Math.min(
      best.theirs,
      timed(() => askSwi(query)),
    );
    best.ours = Math.min(
      best.ours,
      timed(() => askOurs(query)),
    );
  }
  return best;
}
