import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.js"],
    // Files that run in one process share its browser. Pages often wait, so there is a process to spare.
    isolate: false,
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // The limits only catch hangs.
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
    // Node loads the built package itself, as it would for a user.
    server: { deps: { external: [/\/dist\//] } },
  },
});
