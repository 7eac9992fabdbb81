// The module that takes scenes in, to analyse them or to write them.
import { loadWasm, once } from "../runtime/wasm.ts";
import init from "../wasm/analysis.js";
import { tasks } from "./analysis-tasks.ts";

export const ANALYSIS = {
  get script(): URL {
    return new URL("./analysis.worker.js", import.meta.url);
  },
  load: once(() => loadWasm(new URL("./analysis.wasm", import.meta.url), init)),
  tasks,
};
