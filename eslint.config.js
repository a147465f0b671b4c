import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/dist/", "coverage/", "**/fixtures/", "**/samples/"]),
  js.configs.recommended,
  ts.configs.strict,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      // The type checker knows the globals.
      "no-undef": "off",
      // Finding control characters is part of this toolkit's job.
      "no-control-regex": "off",
      eqeqeq: "error",
    },
  },
  {
    files: ["{packages,examples}/*/src/**/*.ts"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: [
      "packages/cli/**",
      "packages/check/src/command/**",
      "packages/*/src/{internal-,}node.ts",
      "packages/*/src/node/**",
    ],
    rules: {
      // These entries also run in browsers and workers.
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-restricted-globals": ["error", "process", "Buffer"],
    },
  },
);
