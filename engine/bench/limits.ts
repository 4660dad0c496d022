// Prints how each extreme program ends, and when. Each runs in a process of its own, so that a crash is only reported.

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { run, type Options } from "../index.ts";
import { EXTREMES } from "./extremes.ts";

const HEAP_MEGABYTES = 2048;
const SECONDS = 20;

function endingOf(options: Options): string {
  const { answers, end, error } = run(options);
  return error ?? (end === "limit" ? "the step limit" : answers.length > 0 ? "an answer" : "no answer");
}

function tryApart(options: Options): string {
  const start = performance.now();
  const { status, stdout, error } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MEGABYTES}`, fileURLToPath(import.meta.url), JSON.stringify(options)],
    { encoding: "utf8", timeout: SECONDS * 1000 },
  );
  const ending = error ? "still running" : status === 0 ? stdout.trim() : "A CRASH";
  return `${((performance.now() - start) / 1000).toFixed(1).padStart(6)} s  ${ending}`;
}

if (process.argv[2]) console.log(endingOf(JSON.parse(process.argv[2]) as Options));
else
  for (const { what, cases } of EXTREMES)
    for (const options of cases) console.log(what.padEnd(48), tryApart(options));
