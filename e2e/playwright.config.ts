import { defineConfig } from "@playwright/test";
import { launchOptions } from "../.ci/chromium.js";

export default defineConfig({
  outputDir: "../test-results",
  reporter: "list",
  workers: 2,
  forbidOnly: true,
  // A test that passes only the second time is listed as flaky. `--fail-on-flaky-tests` makes that a failure.
  retries: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // Only the tests of working offline need the service worker, and it makes the others slow.
  use: {
    serviceWorkers: "block",
    actionTimeout: 15_000,
    viewport: { width: 1440, height: 860 },
    launchOptions: launchOptions(),
  },
});
