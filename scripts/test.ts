// `npm test`: set-up, build, linters, then the Rust, API, browser and package tests.
import { CHROMIUM, ensureBrowser, FIREFOX, preferHeadlessShell } from "./lib/browsers.ts";
import { lintRust, lintScripts, testRust } from "./lib/checks.ts";
import { buildDist, buildGlue } from "./lib/dist.ts";
import { ensureDocsTools } from "./lib/python.ts";
import { runPackage } from "./lib/shell.ts";
import { all, inTurn, step } from "./lib/steps.ts";

await step("Finding the browsers", () => {
  preferHeadlessShell();
  [CHROMIUM, FIREFOX].forEach(ensureBrowser);
});
await all(step("Setting up Sphinx and MkDocs", ensureDocsTools), buildGlue());
await all(
  lintRust(),
  inTurn(() => buildDist({ quick: false }), lintScripts),
);
await all(
  testRust(),
  step("Vitest", () => runPackage("vitest/vitest.mjs", ["run"], { shown: true })),
);
