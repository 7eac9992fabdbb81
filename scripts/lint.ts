// `npm run lint`: formatting, clippy, ESLint and the type check.
import { lintRust, lintScripts } from "./lib/checks.ts";
import { buildGlue } from "./lib/dist.ts";
import { all } from "./lib/steps.ts";

await buildGlue();
await all(lintRust(), lintScripts());
