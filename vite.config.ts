import react from "@vitejs/plugin-react";
import { defineConfig, type ViteUserConfig } from "vitest/config";

const app: ViteUserConfig = {
  root: "app",
  publicDir: "../public",
  // Relative addresses let the build work from any sub-path.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: { outDir: "../dist/app", emptyOutDir: true, chunkSizeWarningLimit: 1000 },
  test: { root: import.meta.dirname, include: ["{app,engine}/**/*.test.ts"], testTimeout: 60_000 },
};

const engine: ViteUserConfig = {
  publicDir: false,
  build: {
    ssr: true,
    outDir: "dist/engine",
    target: "node20",
    rolldownOptions: { input: { index: "engine/index.ts", cli: "engine/cli/main.ts" } },
  },
};

const bench: ViteUserConfig = {
  publicDir: false,
  build: { ssr: "engine/bench/main.ts", outDir: "node_modules/.bench", target: "node20" },
};

export default defineConfig(({ mode }) => ({ engine, bench })[mode] ?? app);
