// `npm run lint`: formatting, clippy, ESLint, ruff and the type checks.
import { lintPython, lintRust, lintScripts } from "./lib/checks.ts";
import { buildGlue } from "./lib/dist.ts";
import { ensurePythonTools } from "./lib/python.ts";
import { all, step } from "./lib/steps.ts";

await buildGlue();
await all(lintRust(), lintScripts(), step("Setting up the Python tools", ensurePythonTools).then(lintPython));
