import { transfer } from "comlink";
import { offer } from "../../runtime/threads.ts";
import init, { read, write } from "../../wasm/files.js";
import type { Packed } from "./scene.ts";

const service = {
  async load(module: WebAssembly.Module): Promise<void> {
    await init({ module_or_path: module });
  },
  read(bytes: Uint8Array, name: string): Packed {
    const packed = read(bytes, name) as Packed;
    return transfer(packed, [packed.points.buffer, packed.edges.buffer]);
  },
  write(packed: Packed, format: string): Uint8Array {
    const bytes = write(packed, format);
    return transfer(bytes, [bytes.buffer]);
  },
};

export type FilesService = typeof service;
offer(service);
