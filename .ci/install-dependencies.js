// Installs the packages unless those of the present lockfile are there already. It needs nothing but Node.

import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const STAMP = "node_modules/.installed-lockfile";
const wanted = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== wanted) {
  console.error("Installing packages…");
  // The flags undo what a surrounding "npm install --global" or "npm pack --dry-run" passes down.
  const flags =
    "--include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false --prefix .";
  execSync(`npm ci ${flags}`, { stdio: ["ignore", process.stderr, process.stderr] });
  writeFileSync(STAMP, wanted);
}
