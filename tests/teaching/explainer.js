import { readFileSync } from "node:fs";
import { Explainer } from "../../web/features/teaching/service.ts";

/** The built explain module, on this thread. */
export const explainer = new Explainer();
await explainer.load(await WebAssembly.compile(readFileSync("dist/explain.wasm")));
