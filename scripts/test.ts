// `npm test`: set-up, build, linters, then the Rust, API, browser and package tests.
import { ensureChromium, ensureFirefox } from "./lib/browsers.ts";
import { ensureDocsTools } from "./lib/python.ts";
import { runPackage } from "./lib/shell.ts";
import { cargo } from "./lib/toolchain.ts";

ensureChromium();
ensureFirefox();
ensureDocsTools();
await import("./lint.ts");
cargo("test", ["--workspace"]);
cargo("package", ["-p", "linkscope-core", "--allow-dirty"]);
runPackage("vitest/vitest.mjs", ["run"]);
