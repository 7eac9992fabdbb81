import init from "../../wasm/files.js";
import { compileWasm, once } from "../runtime.ts";

/** Compiles the readers and writers, and starts them on this thread. */
export const loadFilesModule = once(async () => {
  const module = await compileWasm(new URL("./files.wasm", import.meta.url));
  await init({ module_or_path: module });
  return module;
});
