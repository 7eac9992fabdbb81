// `npm test`: set-up, build, linters, then the Rust, API and browser tests.
import { ensureChromium } from "./lib/browsers.ts";
import { run, runPackage } from "./lib/shell.ts";

ensureChromium();
await import("./lint.ts");
run("cargo", ["test", "--workspace"]);
runPackage("vitest/vitest.mjs", ["run"]);
