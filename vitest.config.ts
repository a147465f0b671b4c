import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Each has a vitest.config.ts, so `vitest` does the same in its folder as it does here.
    projects: ["{packages,examples}/*/vitest.config.ts", "checks/vitest.config.ts"],
    coverage: {
      include: ["packages/*/src/**/*.ts"],
      // The command's tests run it in processes of its own, which are not measured.
      exclude: ["packages/cli/src/**"],
      reporter: ["text-summary", "html"],
    },
  },
});
