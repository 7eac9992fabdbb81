// The module that holds every reader and writer.
import { compileWasm, once } from "../../runtime/wasm.ts";
import init, { maxFileBytes, read } from "../../wasm/files.js";
import type { Packed } from "./scene.ts";

/** Compiles the module, and starts it on this thread. */
export const loadFilesModule = once(async () => {
  const module = await compileWasm(new URL("./files.wasm", import.meta.url));
  await init({ module_or_path: module });
  return module;
});

export async function checkSize(bytes: number): Promise<void> {
  await loadFilesModule();
  const limit = maxFileBytes();
  if (bytes > limit) throw new RangeError(`the file is past the limit of ${limit.toLocaleString("en-US")} bytes`);
}

export async function readFully(
  bytes: Uint8Array,
  name: string,
  onWorker: boolean,
  signal?: AbortSignal,
): Promise<Packed> {
  await checkSize(bytes.length);
  signal?.throwIfAborted();
  let packed: Packed | undefined;
  if (onWorker) {
    const { elsewhere } = await import("./elsewhere.ts");
    // Sending a view would copy all of the buffer behind it.
    const own = bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice();
    packed = await elsewhere(await loadFilesModule(), (service) => service.read(own, name), signal);
  }
  return packed ?? (read(bytes, name) as Packed);
}
