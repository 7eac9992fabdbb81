// `npm run build` writes dist. With `-- --quick` it skips wasm-opt, the type declarations and the size budgets.
import { buildDist, buildGlue } from "./lib/dist.ts";

await buildGlue();
await buildDist({ quick: process.argv.includes("--quick") });
