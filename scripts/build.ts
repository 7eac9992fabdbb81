// `npm run build` writes dist. With `-- --quick` it skips wasm-opt and the type declarations.
import { bundle } from "./lib/bundle.ts";
import { runPackage } from "./lib/shell.ts";
import { buildWasm } from "./lib/wasm.ts";

const quick = process.argv.includes("--quick");
await bundle(buildWasm({ quick }));
if (!quick) runPackage("typescript/bin/tsc", ["-p", "tsconfig.types.json"]);
