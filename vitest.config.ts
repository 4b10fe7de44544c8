import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // By default a core is left idle, which is half of a small machine. A browser fills a few.
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**"],
          // A worker then loads the source once, and not again for each file.
          isolate: false,
          // Property tests and runs of the bin can outlast the default on a busy machine.
          testTimeout: 120_000,
        },
      },
      {
        test: {
          name: "browser",
          include: ["test/browser/**/*.test.ts"],
          globalSetup: "test/support/chromium/setup.ts",
          isolate: false,
          testTimeout: 120_000,
          hookTimeout: 120_000,
          // A busy machine can drop a frame or a gesture. The report names any test that was retried.
          retry: 1,
          expect: { poll: { timeout: 15_000 } },
        },
      },
    ],
  },
});
