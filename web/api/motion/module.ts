import { loadWasm, once } from "../../runtime/wasm.ts";
import init from "../../wasm/studio.js";

export const loadStudioModule = once(() => loadWasm(new URL("./studio.wasm", import.meta.url), init));
