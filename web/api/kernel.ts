import { compileWasm, once } from "../runtime/wasm.ts";
import { Engine } from "./engine.ts";

/** Compiles the compute module and starts it on this thread. Workers are handed the same module. */
export const loadKernel: () => Promise<WebAssembly.Module> = once(async () => {
  const module = await compileWasm(new URL("./compute.wasm", import.meta.url));
  await new Engine().load(module);
  return module;
});
