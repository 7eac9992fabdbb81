// `npm test`: set-up, build, linters, then the Rust, API, browser and package tests.
import { CHROMIUM, ensureBrowser, FIREFOX } from "./lib/browsers.ts";
import { lintNativeRust, lintTheRest, runRustTests } from "./lib/checks.ts";
import { buildDist, buildGlue } from "./lib/dist.ts";
import { ensureDocsTools } from "./lib/python.ts";
import { runPackage } from "./lib/shell.ts";
import { all, step } from "./lib/steps.ts";
import { cargo } from "./lib/toolchain.ts";

/** The packaged crate has no profile. With ours, its check reuses what the tests have compiled. */
const AS_OUR_PROFILE = [
  "debug=false",
  'lto="off"',
  'package."*".debug-assertions=false',
  'package."*".overflow-checks=false',
].flatMap((setting) => ["--config", `profile.dev.${setting}`]);

async function checkRust(): Promise<void> {
  await lintNativeRust();
  await all(
    runRustTests(),
    step("cargo package", () => cargo("package", ["-p", "linkscope-core", "--allow-dirty", ...AS_OUR_PROFILE])),
  );
}

await step("Finding the browsers", () => [CHROMIUM, FIREFOX].map(ensureBrowser));
await all(step("Setting up Sphinx and MkDocs", ensureDocsTools), buildGlue());
await all(checkRust(), lintTheRest(), buildDist({ quick: false }));
await step("Vitest", () => runPackage("vitest/vitest.mjs", ["run"], { shown: true }));
