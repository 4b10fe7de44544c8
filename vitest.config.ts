import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/**
 * Every core has a worker, so V8's own threads have none to spare: collecting and optimising less
 * often saves a fifth of the heavy tests' time. Node refuses a flag that its V8 has dropped.
 */
const V8_OPTIONS = execFileSync(process.execPath, ["--v8-options"], { encoding: "utf8" });
const execArgv = Object.entries({
  "--min-semi-space-size": 64,
  "--max-semi-space-size": 128,
  "--interrupt-budget": 500_000,
})
  .filter(([flag]) => V8_OPTIONS.includes(`\n  ${flag} (`))
  .map(([flag, value]) => `${flag}=${value}`);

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
          execArgv,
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
          execArgv,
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
