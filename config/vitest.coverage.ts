import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, mergeConfig } from "vitest/config";
import shared from "./vitest.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const projects = readdirSync(`${root}/packages`).map((name) =>
  mergeConfig(shared, { test: { name, root: `${root}/packages/${name}` } }),
);

export default defineConfig({
  root,
  test: {
    projects,
    coverage: {
      enabled: true,
      include: ["packages/*/src/**/*.ts"],
      // The command's tests run it in processes of its own, which are not measured.
      exclude: ["packages/cli/src/**"],
      reporter: ["text-summary", "html"],
    },
  },
});
