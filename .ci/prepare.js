// Comes before the build when npm packs the checkout, or installs it from a git URL.

import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

// With --global, npm links its temporary clone into place, unpacks the package through that link, and then deletes
// the clone. A real folder keeps what is unpacked.
if (basename(process.cwd()).startsWith("git-clone") && process.env.npm_config_global_prefix) {
  const installed = join(
    process.env.npm_config_global_prefix,
    process.platform === "win32" ? "" : "lib",
    "node_modules/choicepoint",
  );
  if (
    existsSync(installed) &&
    lstatSync(installed).isSymbolicLink() &&
    realpathSync(installed) === realpathSync(".")
  ) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}

// After "npm install" the packages are there already.
if (!existsSync("node_modules/vite")) await import("./install-dependencies.js");
