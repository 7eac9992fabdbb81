// `npm run lint`: formatting, clippy, ESLint and the type check. It needs the glue that a build writes.
import { runPackage } from "./lib/shell.ts";
import { cargo, cargoForWasm } from "./lib/toolchain.ts";
import { WASM_PACKAGES } from "./lib/wasm.ts";

await import("./build.ts");
cargo("fmt", ["--all", "--check"]);
cargo("clippy", ["--workspace", "--all-targets", "--", "-D", "warnings"]);
cargoForWasm("clippy", [...WASM_PACKAGES, "--", "-D", "warnings"]);
runPackage("prettier/bin/prettier.cjs", ["--check", "--log-level=warn", "."]);
runPackage("eslint/bin/eslint.js", ["--max-warnings=0", "."]);
runPackage("typescript/bin/tsc", ["-p", "tsconfig.json"]);
