import { readFileSync } from "node:fs";
import { Explainer } from "../../web/features/teaching/service.ts";
import { initSync } from "../../web/wasm/explain.js";

initSync({ module: readFileSync("dist/explain.wasm") });

/** The built explain module, on this thread. */
export const explainer = new Explainer();
