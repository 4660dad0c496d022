// Prints the engine's figures. Arguments name other folders of programs to race on.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { race } from "./race.ts";
import { scaleFigures } from "./scale.ts";

const named = process.argv.slice(2);

for (const [what, value] of scaleFigures()) console.log(what.padEnd(48), value);

for (const folder of named.length > 0
  ? named
  : ["engine/bench/programs", "engine/bench/constraints", "engine/bench/tabling"]) {
  console.log(`\n${folder}\n${"program".padEnd(16)}swipl-wasm  Choicepoint  ratio`);
  const ratios: number[] = [];
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".pl"))) {
    const { ours, theirs } = await race(readFileSync(join(folder, file), "utf8"));
    ratios.push(theirs / ours);
    const [left, right] = [theirs, ours].map((time) => `${time.toFixed(0)} ms`);
    console.log(
      `${file.padEnd(16)}${left.padStart(10)}${right.padStart(13)}  ${(theirs / ours).toFixed(1)}x`,
    );
  }
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  console.log(`${"geometric mean".padEnd(41)}${mean.toFixed(1)}x\n`);
}
