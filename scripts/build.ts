// `npm run build` writes dist. With `-- --quick` it skips wasm-opt, the type declarations and the size budgets.
import { bundle } from "./lib/bundle.ts";
import { bundleCommand, writeLicences } from "./lib/package.ts";
import { runPackage } from "./lib/shell.ts";
import { BUDGETS, checkBudget } from "./lib/size.ts";
import { buildWasm } from "./lib/wasm.ts";

const quick = process.argv.includes("--quick");
await bundle(buildWasm({ quick }));
await bundleCommand();
writeLicences();
if (!quick) {
  runPackage("typescript/bin/tsc", ["-p", "tsconfig.types.json"]);
  for (const budget of Object.values(BUDGETS)) console.log(checkBudget(budget));
}
