import { loadWasm, once } from "../runtime/wasm.ts";
import init from "../wasm/compute.js";

/** Starts the compute module on this thread. Workers are handed the same module. */
export const loadKernel = once(() => loadWasm(new URL("./compute.wasm", import.meta.url), init));
