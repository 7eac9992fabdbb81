// The linters and the Rust tests.
import { runPackage } from "./shell.ts";
import { all, step } from "./steps.ts";
import { cargo, cargoForWasm, cargoWithClippy } from "./toolchain.ts";
import { ALL_MODULES, BINDGEN, crateOf, packagesOf } from "./wasm.ts";

/** They have no tests of their own, so they are never built for this machine with the others. */
const BINDINGS = ["linkscope-packed", ...ALL_MODULES.filter((name) => name !== "render").map(crateOf)];
const TESTED = ["--workspace", ...[...BINDINGS, "linkscope-bindgen"].flatMap((name) => ["--exclude", name])];

/** The tests run from this same build. */
export function lintNativeRust(): Promise<void> {
  return step("Compiling the Rust tests, with clippy", () => cargoWithClippy("test", [...TESTED, "--no-run"]));
}

export function runRustTests(args: string[] = []): Promise<void> {
  return step("Rust tests", () => cargoWithClippy("test", [...TESTED, "--quiet", ...args], { shown: true }));
}

/** Needs the glue. */
export function lintTheRest(): Promise<void> {
  const deny = ["--", "-D", "warnings"];
  return all(
    step("rustfmt", () => cargo("fmt", ["--all", "--check"])),
    step("clippy for wasm32", () => cargoForWasm("clippy", [...packagesOf(ALL_MODULES), ...deny])),
    step("clippy for the glue's writer", () => cargoWithClippy("build", BINDGEN)),
    step("Prettier", () => runPackage("prettier/bin/prettier.cjs", ["--check", "--log-level=warn", "."])),
    step("ESLint", () => runPackage("eslint/bin/eslint.js", ["--max-warnings=0", "."])),
    step("tsc", () => runPackage("typescript/bin/tsc", ["-p", "tsconfig.json"])),
  );
}
