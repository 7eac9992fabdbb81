import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.js"],
    // Software WebGL takes every core, so files run one at a time. The limits only catch hangs.
    fileParallelism: false,
    // A browser test can outrun the page's layout. The report marks a test that needed its second try.
    retry: 1,
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
    // Node loads the built package itself, as it would for a user.
    server: { deps: { external: [/\/dist\//] } },
  },
});
