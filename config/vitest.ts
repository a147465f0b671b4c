import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Siblings are tested from their sources, so a test run needs no build.
  ssr: { resolve: { conditions: ["@x/src"] } },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("seed.ts", import.meta.url))],
    // Only there to end a hang: speed belongs to the benchmarks.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
