import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** For each folder of the engine, the folders that it may import from. */
const CORE = ["terms", "syntax", "program", "machine"];
const LAYERS = {
  files: [],
  terms: [],
  syntax: CORE.slice(0, 1),
  program: CORE.slice(0, 2),
  machine: CORE.slice(0, 3),
  builtins: CORE,
  compiler: [...CORE, "builtins"],
  dialects: [...CORE, "builtins"],
  record: CORE,
  views: [...CORE, "record"],
  drawing: ["views"],
  export: ["terms", "record", "views", "drawing"],
  session: [...CORE, "builtins", "compiler", "dialects", "record", "views"],
  diagnosis: [...CORE, "builtins", "record", "views", "session"],
  practice: [...CORE, "dialects", "record", "views", "session", "diagnosis"],
};
const TESTS = ["**/*.test.ts", "**/testing.ts"];

function forbidImports(files, ignores, patterns) {
  return {
    files,
    ignores: [...TESTS, ...ignores],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const above = [...Object.keys(LAYERS), "cli", "app"].filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  return forbidImports(
    [`engine/${layer}/**/*.ts`],
    [],
    [
      {
        regex: `\\.\\./(${above.join("|")})/`,
        message: `${layer} may import only from: ${allowed.join(", ") || "itself"}.`,
      },
      {
        regex: "^(?!\\.|(d3-flextree|fflate)$)",
        message:
          "The engine runs anywhere, so it imports nothing of Node's, and no package but those for layout and compression.",
      },
    ],
  );
});

export default defineConfig(
  { ignores: ["dist", "test-results"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "no-duplicate-imports": ["error", { allowSeparateTypeImports: true }],
    },
  },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  { files: ["app/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  layerRules,
  forbidImports(
    ["app/**/*.{ts,tsx}"],
    ["app/worker/!(client).ts"],
    [
      {
        regex: "/engine/(?!syntax/tokenizer|drawing/|files/)",
        allowTypeImports: true,
        message: "The page reaches the engine through the worker.",
      },
    ],
  ),
);
