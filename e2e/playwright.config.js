import { defineConfig } from "@playwright/test";
import { launchOptions } from "./chromium.js";

export default defineConfig({
  outputDir: "../test-results",
  reporter: "list",
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { actionTimeout: 15_000, viewport: { width: 1440, height: 860 }, launchOptions: launchOptions() },
});
