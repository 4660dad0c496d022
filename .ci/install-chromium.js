// Makes sure that the browser tests have a Chromium.

import { spawnSync } from "node:child_process";
import { findChromium } from "./chromium.js";

const asRoot = process.getuid?.() === 0 ? "" : "sudo ";
const INSTALLERS = [
  "npx playwright install --no-shell chromium",
  `${asRoot}apt-get update -qq && ${asRoot}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium`,
];

for (const command of INSTALLERS) {
  if (findChromium()) break;
  console.log(`No Chromium found. Trying: ${command}`);
  spawnSync(command, { shell: true, stdio: "inherit", timeout: 240_000 });
}

if (!findChromium()) {
  console.error(
    "Chromium could not be installed. Install it yourself, and put it on PATH or in CHROMIUM_PATH.",
  );
  process.exit(1);
}
